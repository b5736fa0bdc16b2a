package hu.kapcsolat.feed.format;

import hu.kapcsolat.platform.i18n.Phrase;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * A column of a feed.
 * @param stored its name in the table
 * @param whenEmpty what an empty field stands for, and what a new row gets if its file lacks the column
 * @param refersTo the feed whose key the value must be
 * @param placeholder tells the values that only stand in for a missing one
 */
public record FeedColumn(
        String name,
        String stored,
        Function<String, Object> reader,
        boolean isKey,
        boolean isRequired,
        @Nullable Object whenEmpty,
        @Nullable FeedType refersTo,
        Predicate<String> placeholder,
        Role role,
        Privacy privacy) {

    private static final Function<String, Object> PRESENCE = Objects::nonNull;

    public enum Role {
        PLAIN,
        /** The portal can write it too. */
        SHARED,
        /** It bears on points and has no date of its own, so its former values are kept for the closed months. */
        UNDATED,
        /** It says from when the row's undated values hold, and is not stored with them. */
        VALID_FROM
    }

    /** What an erasure and a subscriber's download make of it. */
    public enum Privacy {
        /** A figure, a date or a key, which identifies nobody by itself. */
        RECORD,
        PERSONAL,
        SECRET
    }

    public static FeedColumn required(String name, Function<String, Object> reader) {
        return new FeedColumn(name, name, reader, false, true, null, null, text -> false, Role.PLAIN, Privacy.RECORD);
    }

    public static FeedColumn optional(String name, Function<String, Object> reader) {
        return new FeedColumn(name, name, reader, false, false, null, null, text -> false, Role.PLAIN, Privacy.RECORD);
    }

    /** Stores whether a row has come in a file that has the named column, even with an empty field. */
    public static FeedColumn presenceOf(String name, String stored) {
        return optional(name, PRESENCE).storedAs(stored);
    }

    public FeedColumn unless(Predicate<String> isPlaceholder) {
        return new FeedColumn(
                name, stored, reader, isKey, isRequired, whenEmpty, refersTo, isPlaceholder, role, privacy);
    }

    public FeedColumn as(Role other) {
        return new FeedColumn(
                name, stored, reader, isKey, isRequired, whenEmpty, refersTo, placeholder, other, privacy);
    }

    public FeedColumn as(Privacy other) {
        return new FeedColumn(name, stored, reader, isKey, isRequired, whenEmpty, refersTo, placeholder, role, other);
    }

    public FeedColumn key() {
        return new FeedColumn(
                name, stored, reader, true, isRequired, isRequired ? null : "", refersTo, placeholder, role, privacy);
    }

    public FeedColumn orElse(Object value) {
        return new FeedColumn(name, stored, reader, isKey, isRequired, value, refersTo, placeholder, role, privacy);
    }

    public FeedColumn storedAs(String column) {
        return new FeedColumn(name, column, reader, isKey, isRequired, whenEmpty, refersTo, placeholder, role, privacy);
    }

    public FeedColumn in(FeedType target) {
        return new FeedColumn(name, stored, reader, isKey, isRequired, whenEmpty, target, placeholder, role, privacy);
    }

    public FeedColumn shared() {
        return as(Role.SHARED);
    }

    public FeedColumn undated() {
        return as(Role.UNDATED);
    }

    public FeedColumn personal() {
        return as(Privacy.PERSONAL);
    }

    /** Whether it holds an amount or a count, as opposed to digits that name something. */
    public boolean isNumeric() {
        return reader instanceof NumberParser.Quantity;
    }

    public boolean isPresence() {
        return reader.equals(PRESENCE);
    }

    public boolean isLength() {
        return reader.equals(NumberParser.DURATION);
    }

    /** Whether it holds a date with a time of day. */
    public boolean isMoment() {
        return reader.equals(DateParser.MOMENT) || reader.equals(DateParser.REPEATED_HOUR);
    }

    public @Nullable Object read(String field) {
        if (!field.isEmpty()) {
            return reader.apply(field);
        }
        if (isRequired) {
            throw new InvalidValueException(Phrase.of("value.required"));
        }
        return whenEmpty;
    }
}
