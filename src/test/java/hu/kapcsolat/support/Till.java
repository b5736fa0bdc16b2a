package hu.kapcsolat.support;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.UUID;
import org.springframework.http.MediaType;
import org.springframework.mock.web.MockHttpServletResponse;
import org.springframework.test.web.servlet.MockMvc;
import org.springframework.test.web.servlet.request.MockHttpServletRequestBuilder;
import org.springframework.test.web.servlet.request.MockMvcRequestBuilders;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** A partner's till, calling the API through the real filters. Every answer must be as the OpenAPI document describes it. */
public record Till(MockMvc mvc, String key) {

    public record Answer(int status, String contentType, String body) {
        public JsonNode json() {
            return JsonMapper.shared().readTree(body);
        }

        public String code() {
            return json().path("code").asString("");
        }

        public String reference() {
            return json().get("reference").asString();
        }
    }

    public Answer pay(String cardNumber, String pin, long points) {
        return pay(UUID.randomUUID().toString(), cardNumber, pin, points);
    }

    public Answer pay(String requestKey, String cardNumber, String pin, long points) {
        return post(
                "/redemptions",
                requestKey,
                "{'cardNumber': '%s', 'pin': '%s', 'points': %d}".formatted(cardNumber, pin, points));
    }

    public Answer reverse(String reference, Long points) {
        return post(
                "/redemptions/" + reference + "/reversal", UUID.randomUUID().toString(), "{'points': " + points + "}");
    }

    public Answer takeReturn(String reference, long points) {
        return post(
                "/redemptions/" + reference + "/returns", UUID.randomUUID().toString(), "{'points': " + points + "}");
    }

    /** Single quotes in the body stand for double ones. */
    public Answer post(String path, String requestKey, String body) {
        MockHttpServletRequestBuilder request = MockMvcRequestBuilders.post("/api/v1" + path)
                .header("Authorization", "Bearer " + key)
                .contentType(MediaType.APPLICATION_JSON)
                .content(body.replace('\'', '"'));
        if (requestKey != null) {
            request.header("Idempotency-Key", requestKey);
        }
        try {
            MockHttpServletResponse response = mvc.perform(request).andReturn().getResponse();
            Answer answer =
                    new Answer(response.getStatus(), response.getContentType(), response.getContentAsString(UTF_8));
            assertThat(ApiDescription.violations(mvc, "/api/v1" + path, answer))
                    .as(answer.body())
                    .isEmpty();
            return answer;
        } catch (Exception e) {
            throw new IllegalStateException(e);
        }
    }
}
