package hu.kapcsolat.feed.format;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The content of {@code feed-names.yml}: other names for the feeds' columns and values. Any part may be left out. */
record FeedNames(
        @Nullable Map<String, List<String>> columns,
        @Nullable Map<String, List<String>> values,
        @Nullable List<String> ignoredColumns) {
    List<String> ofColumn(String column) {
        return columns == null ? List.of() : columns.getOrDefault(column, List.of());
    }

    List<String> ofValue(String code) {
        return values == null ? List.of() : values.getOrDefault(code, List.of());
    }

    List<String> ignored() {
        return requireNonNullElse(ignoredColumns, List.of());
    }

    Set<String> namedColumns() {
        return columns == null ? Set.of() : columns.keySet();
    }
}
