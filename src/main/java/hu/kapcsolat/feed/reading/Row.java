package hu.kapcsolat.feed.reading;

import hu.kapcsolat.feed.format.FeedColumn;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A row of a file, before its fields are given a meaning. */
interface Row {
    long line();

    /** Returns each field as trimmed text. */
    List<String> fields();

    /** A row has nothing beyond its end. */
    default String field(int position) {
        return position < fields().size() ? fields().get(position) : "";
    }

    default @Nullable Object read(int position, FeedColumn column) {
        return column.read(field(position));
    }

    /** Whether the field is a number that is shown with fewer decimals than it has. */
    default boolean hidesDecimals(int position) {
        return false;
    }

    default boolean isBlank() {
        return fields().stream().allMatch(String::isEmpty);
    }
}
