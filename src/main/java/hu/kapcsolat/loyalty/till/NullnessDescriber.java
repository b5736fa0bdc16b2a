package hu.kapcsolat.loyalty.till;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import hu.kapcsolat.platform.web.ApiBodies;
import hu.kapcsolat.platform.web.JsonResponse;
import io.swagger.v3.oas.models.OpenAPI;
import io.swagger.v3.oas.models.media.Schema;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springdoc.core.customizers.OpenApiCustomizer;
import org.springframework.boot.autoconfigure.condition.ConditionalOnWebApplication;
import org.springframework.stereotype.Component;

/**
 * Takes the API description's nulls and required fields from the payloads' own types, so that the two cannot disagree.
 */
@Component
@ConditionalOnWebApplication
class NullnessDescriber implements OpenApiCustomizer {
    private final List<ApiBodies> bodies;

    NullnessDescriber(List<ApiBodies> bodies) {
        this.bodies = bodies;
    }

    @Override
    public void customise(OpenAPI api) {
        Stream.concat(
                        bodies.stream()
                                .flatMap(body -> Arrays.stream(body.holder().getDeclaredClasses())),
                        Stream.of(JsonResponse.Problem.class))
                .forEach(payload -> describe(
                        payload, requireNonNull(api.getComponents().getSchemas().get(payload.getSimpleName()))));
    }

    /** An answer always has all its fields. A request has those that it is marked to need, and none that is unknown. */
    private static void describe(Class<?> payload, Schema<?> schema) {
        boolean isRequest = payload.getSimpleName().matches(".*(Request|Query)");
        List<String> required = new ArrayList<>();
        for (RecordComponent field : payload.getRecordComponents()) {
            boolean needed = field.getAccessor().isAnnotationPresent(io.swagger.v3.oas.annotations.media.Schema.class);
            Schema<?> property = requireNonNull(schema.getProperties().get(field.getName()));
            Set<String> types = new LinkedHashSet<>(requireNonNullElse(property.getTypes(), Set.of("object")));
            types.remove("null");
            if (!needed && field.getAnnotatedType().isAnnotationPresent(Nullable.class)) {
                types.add("null");
            }
            property.setTypes(types);
            if (needed || !isRequest) {
                required.add(field.getName());
            }
        }
        schema.setRequired(required);
        if (isRequest) {
            schema.setAdditionalProperties(false);
        }
    }
}
