package hu.kapcsolat.platform.form;

import java.time.Instant;
import java.time.LocalDate;
import java.util.Map;
import java.util.TreeMap;

/** A form's checked values by field name. A field that was left empty is absent. */
public record Answers(Map<String, String> values) {
    public static final Answers NONE = new Answers(Map.of());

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

    public Instant time(String name) {
        return Instant.parse(text(name));
    }
}
