package hu.kapcsolat.support;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import jakarta.servlet.http.Cookie;
import java.net.URI;
import java.util.Arrays;
import java.util.Base64;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.springframework.mock.web.MockHttpServletResponse;
import org.springframework.mock.web.MockMultipartFile;
import org.springframework.test.web.servlet.MockMvc;
import org.springframework.test.web.servlet.MvcResult;
import org.springframework.test.web.servlet.request.MockHttpServletRequestBuilder;
import org.springframework.test.web.servlet.request.MockMvcRequestBuilders;
import org.springframework.web.util.WebUtils;

/** One browser's worth of requests through the real filters and controllers, in English. */
public final class Visitor {
    public static final String PASSWORD = "52840";

    private final MockMvc mvc;
    private final Map<String, Cookie> cookies = new ConcurrentHashMap<>();
    private String address = "127.0.0.1";

    Visitor(MockMvc mvc) {
        this.mvc = mvc;
    }

    public record Answer(MockHttpServletResponse response, String body) {
        public int status() {
            return response.getStatus();
        }

        public String location() {
            return response.getRedirectedUrl();
        }

        public Document page() {
            return Jsoup.parse(body);
        }

        public String text(String selector) {
            return page().select(selector).text().replace('\u00a0', ' ');
        }

        public String text() {
            return text("body");
        }

        public String problems() {
            return text("#problems li");
        }

        public String value(String field) {
            return page().select("[name=" + field + "]").val();
        }
    }

    /** Adds the token that goes with the request's cookie, as the sign-in page would. Spring's own helper would replace the portal's token store. */
    public static org.springframework.test.web.servlet.request.RequestPostProcessor csrf() {
        return request -> {
            Cookie cookie = WebUtils.getCookie(request, "XSRF-TOKEN");
            if (cookie == null) {
                cookie = new Cookie("XSRF-TOKEN", "made-up");
                request.setCookies(Stream.concat(
                                Stream.ofNullable(request.getCookies()).flatMap(Arrays::stream), Stream.of(cookie))
                        .toArray(Cookie[]::new));
            }
            String maskedWithZeros = "\0".repeat(cookie.getValue().length()) + cookie.getValue();
            request.setParameter("_csrf", Base64.getUrlEncoder().encodeToString(maskedWithZeros.getBytes(UTF_8)));
            return request;
        };
    }

    public Visitor from(String source) {
        address = source;
        return this;
    }

    public Answer signIn(String customerId, String password) {
        return post("/login", "customerId", customerId, "password", password);
    }

    public Answer get(String path) {
        // Tomcat gives a bare parameter an empty value, where the mock would give null.
        return send(MockMvcRequestBuilders.get(URI.create(path.replaceFirst("(\\?\\w+)$", "$1="))));
    }

    /** The fields are names and values in turn. Those in the path's query go in the body too, as a page's hidden fields would. */
    public Answer post(String path, String... fields) {
        MockHttpServletRequestBuilder request = MockMvcRequestBuilders.post(URI.create(path))
                .with(csrf())
                .with(sent -> {
                    sent.setQueryString(null);
                    return sent;
                });
        for (int i = 0; i < fields.length; i += 2) {
            request.param(fields[i], fields[i + 1]);
        }
        return send(request);
    }

    public Answer attach(String requestPage, String name, byte[] content) {
        return send(MockMvcRequestBuilders.multipart(requestPage + "/attachments")
                .file(new MockMultipartFile("file", name, null, content))
                .with(csrf()));
    }

    /** Opens a review page and confirms it. */
    public Answer confirm(String review) {
        return post(review, "reference", get(review).value("reference"));
    }

    /** Sends the page's form, with its hidden fields and these. */
    public Answer submit(Answer page, String... fields) {
        Element form = page.page().selectFirst("main form[method=post]");
        Stream<String> hidden = form.select("input[type=hidden]:not([name=_csrf])").stream()
                .flatMap(input -> Stream.of(input.attr("name"), input.val()));
        return post(
                form.attr("action"), Stream.concat(hidden, Stream.of(fields)).toArray(String[]::new));
    }

    public Answer send(org.springframework.test.web.servlet.request.AbstractMockHttpServletRequestBuilder<?> request) {
        cookies.values().forEach(request::cookie);
        try {
            MvcResult result = mvc.perform(
                            request.header("Accept-Language", "en").remoteAddress(address))
                    .andReturn();
            Arrays.stream(result.getResponse().getCookies())
                    .forEach(cookie ->
                            cookies.compute(cookie.getName(), (name, old) -> cookie.getMaxAge() == 0 ? null : cookie));
            String body = result.getResponse().getContentAsString(UTF_8);
            assertThat(body).as("a text with no translation").doesNotContainPattern("\\?\\?[\\w.-]+\\?\\?");
            return new Answer(result.getResponse(), body);
        } catch (Exception e) {
            throw new IllegalStateException(e);
        }
    }
}
