package hu.kapcsolat.feed.format;

import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A column of a feed.
 *
 * @param stored its name in the table
 * @param whenEmpty what an empty or absent optional field stands for
 * @param refersTo the feed whose key the value must be
 */
public record FeedColumn(
        String name,
        String stored,
        Function<String, Object> reader,
        boolean isKey,
        boolean isRequired,
        @Nullable Object whenEmpty,
        @Nullable FeedType refersTo) {

    static FeedColumn required(String name, Function<String, Object> reader) {
        return new FeedColumn(name, name, reader, false, true, null, null);
    }

    static FeedColumn optional(String name, Function<String, Object> reader) {
        return new FeedColumn(name, name, reader, false, false, null, null);
    }

    FeedColumn key() {
        return new FeedColumn(name, stored, reader, true, isRequired, isRequired ? null : "", refersTo);
    }

    FeedColumn orElse(Object value) {
        return new FeedColumn(name, stored, reader, isKey, isRequired, value, refersTo);
    }

    FeedColumn storedAs(String column) {
        return new FeedColumn(name, column, reader, isKey, isRequired, whenEmpty, refersTo);
    }

    FeedColumn in(FeedType target) {
        return new FeedColumn(name, stored, reader, isKey, isRequired, whenEmpty, target);
    }

    @Nullable
    public Object read(String field) {
        if (!field.isEmpty()) {
            return reader.apply(field);
        }
        if (isRequired) {
            throw new InvalidValueException("a value is required.");
        }
        return whenEmpty;
    }
}
