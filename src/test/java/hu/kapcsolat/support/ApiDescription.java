package hu.kapcsolat.support;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import java.util.List;
import org.springframework.test.web.servlet.MockMvc;
import org.springframework.test.web.servlet.request.MockMvcRequestBuilders;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ObjectNode;

/** The till API's OpenAPI document, as a judge of the answers that the API gives. */
public final class ApiDescription {
    private static final SchemaRegistry SCHEMAS = SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_2020_12);
    private static JsonNode document;

    private ApiDescription() {}

    /** Returns how the answer differs from its description. A path that is not described may only answer with a problem. */
    public static List<String> violations(MockMvc mvc, String path, Till.Answer answer) throws Exception {
        JsonNode api = document(mvc);
        JsonNode paths = api.get("paths");
        JsonNode responses = paths.path(path.replaceFirst("(/redemptions/)[^/]+/", "$1{reference}/"))
                .path("post")
                .path("responses");
        if (responses.isMissingNode()) {
            responses = paths.at("/~1api~1v1~1redemptions/post/responses");
        }
        String status = Integer.toString(answer.status());
        JsonNode described = responses
                .path(responses.has(status) ? status : status.charAt(0) + "XX")
                .path("content")
                .path(answer.contentType().replaceFirst(";.*", ""))
                .path("schema");
        if (described.isMissingNode()) {
            return List.of(status + " " + answer.contentType() + " is not described");
        }
        ObjectNode schema = (ObjectNode) described.deepCopy();
        // A field that the description lacks is a difference too.
        schema.put("unevaluatedProperties", false).set("$defs", api.at("/components/schemas"));
        return SCHEMAS.getSchema(schema).validate(answer.json()).stream()
                .map(Object::toString)
                .toList();
    }

    private static synchronized JsonNode document(MockMvc mvc) throws Exception {
        if (document == null) {
            String text = mvc.perform(MockMvcRequestBuilders.get("/api/v1/openapi.json"))
                    .andReturn()
                    .getResponse()
                    .getContentAsString(UTF_8);
            document = JsonMapper.shared().readTree(text.replace("#/components/schemas/", "#/$defs/"));
        }
        return document;
    }
}
