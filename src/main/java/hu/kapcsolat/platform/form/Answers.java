package hu.kapcsolat.platform.form;

import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.TreeMap;
import tools.jackson.core.JsonParser;
import tools.jackson.core.type.TypeReference;
import tools.jackson.databind.DeserializationContext;
import tools.jackson.databind.DeserializationFeature;
import tools.jackson.databind.MapperFeature;
import tools.jackson.databind.PropertyNamingStrategies;
import tools.jackson.databind.ValueDeserializer;
import tools.jackson.databind.cfg.EnumFeature;
import tools.jackson.databind.cfg.JsonNodeFeature;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.module.SimpleModule;
import tools.jackson.databind.node.BooleanNode;

/** A form's checked values by field name. A field that was left empty is absent. */
public record Answers(Map<String, String> values) {
    public static final Answers NONE = new Answers(Map.of());

    private static final JsonMapper BINDER = JsonMapper.builder()
            .propertyNamingStrategy(PropertyNamingStrategies.SNAKE_CASE)
            .enable(MapperFeature.ACCEPT_CASE_INSENSITIVE_ENUMS)
            .enable(EnumFeature.WRITE_ENUMS_TO_LOWERCASE)
            .disable(JsonNodeFeature.STRIP_TRAILING_BIGDECIMAL_ZEROES)
            .disable(DeserializationFeature.FAIL_ON_NULL_FOR_PRIMITIVES)
            .addModule(new SimpleModule().addDeserializer(boolean.class, new Ticked()))
            .build();

    /** An erasure leaves an empty text in place of answers. */
    public static Answers ofJson(String json) {
        return json.isEmpty()
                ? NONE
                : new Answers(BINDER.readValue(json, new TypeReference<LinkedHashMap<String, String>>() {}));
    }

    public String json() {
        return BINDER.writeValueAsString(values);
    }

    /** Reads those that the record has, where {@code last_day} is {@code lastDay}. A ticked box is true, and an absent number is 0. */
    public <R extends Record> R as(Class<R> type) {
        return BINDER.convertValue(values, type);
    }

    /** Returns these together with the record's components, as {@link #as} would read them. Those that are null or false are left out. */
    public Answers with(Record more) {
        Map<String, String> all = new TreeMap<>(values);
        BINDER.valueToTree(more).properties().stream()
                .filter(part -> !part.getValue().isNull() && !part.getValue().equals(BooleanNode.FALSE))
                .forEach(part -> all.put(
                        part.getKey(),
                        part.getValue().isBoolean()
                                ? Field.TICKED
                                : part.getValue().asString()));
        return new Answers(all);
    }

    public Answers with(String name, Object value) {
        Map<String, String> more = new TreeMap<>(values);
        more.put(name, value.toString());
        return new Answers(more);
    }

    /** Returns both together. Where both have a name, the other's value counts. */
    public Answers plus(Answers other) {
        Map<String, String> more = new TreeMap<>(values);
        more.putAll(other.values);
        return new Answers(more);
    }

    public boolean has(String name) {
        return values.containsKey(name);
    }

    public boolean is(String name, String value) {
        return value.equals(values.get(name));
    }

    public String text(String name) {
        return values.getOrDefault(name, "");
    }

    public long number(String name) {
        return Long.parseLong(text(name));
    }

    public LocalDate day(String name) {
        return LocalDate.parse(text(name));
    }

    private static final class Ticked extends ValueDeserializer<Boolean> {

        @Override
        public Boolean deserialize(JsonParser value, DeserializationContext context) {
            return true;
        }

        @Override
        public Boolean getNullValue(DeserializationContext context) {
            return false;
        }
    }
}
