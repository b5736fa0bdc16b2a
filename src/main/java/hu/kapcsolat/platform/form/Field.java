package hu.kapcsolat.platform.form;

import hu.kapcsolat.platform.i18n.Phrase;
import hu.kapcsolat.platform.time.Today;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZonedDateTime;
import java.time.format.DateTimeParseException;
import java.time.temporal.ChronoUnit;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One question. Its label is the message {@code field.<name>}, and its hint, if it has one, that with {@code .hint}.
 *
 * @param value what the control shows
 * @param reader turns what was typed into the stored value, or adds an error
 * @param words turns a stored value into what a person reads
 */
public record Field(
        String name,
        Control control,
        List<Option> choices,
        String value,
        boolean required,
        BiFunction<String, FormErrors, String> reader,
        Function<String, Phrase> words) {
    private static final int LONGEST_STORY = 2000;
    private static final int LONGEST_DIGITS = 20;

    public enum Control {
        LINE,
        STORY,
        NUMBER,
        DAY,
        TIME,
        CHOICE,
        TICK
    }

    public record Option(String value, Phrase label) {}

    public static Field line(String name, int longest) {
        return of(
                name,
                Control.LINE,
                (typed, errors) -> errors.text(name, longest, typed, "form.error.long"),
                Phrase::text);
    }

    /** An ID or a code, which keeps its leading zeros. The caller checks it. */
    public static Field digits(String name) {
        return of(name, Control.NUMBER, line(name, LONGEST_DIGITS).reader(), Phrase::text);
    }

    /** Several lines. */
    public static Field story(String name) {
        return of(
                name,
                Control.STORY,
                (typed, errors) -> {
                    String text = typed.replace("\r\n", "\n")
                            .replaceAll("[\\p{Cc}&&[^\\n]]", " ")
                            .strip();
                    if (text.length() > LONGEST_STORY) {
                        errors.reject(name, Phrase.of("form.error.long", LONGEST_STORY));
                    }
                    return text;
                },
                Phrase::text);
    }

    public static Field number(String name, long least, long most) {
        return of(
                name,
                Control.NUMBER,
                (typed, errors) -> Long.toString(errors.number(name, typed, least, most, "form.error.number")),
                value -> Phrase.text(Long.valueOf(value)));
    }

    public static Field day(String name, LocalDate first, LocalDate last) {
        return of(
                name,
                Control.DAY,
                (typed, errors) -> errors.day(name, typed, first, last).toString(),
                value -> Phrase.of("format.date", LocalDate.parse(value)));
    }

    /** Budapest time, to the minute. Of an hour that the clocks repeat, the later counts unless it is still to come. */
    public static Field time(String name, Instant first, Instant last) {
        return of(
                name,
                Control.TIME,
                (typed, errors) -> {
                    Optional<Instant> time = readings(typed)
                            .filter(one -> !one.isBefore(first.truncatedTo(ChronoUnit.MINUTES)) && !one.isAfter(last))
                            .findFirst();
                    if (time.isEmpty()) {
                        errors.reject(name, Phrase.of("form.error.time", first, last));
                    }
                    return time.orElse(last).toString();
                },
                value -> Phrase.text(Instant.parse(value)));
    }

    /** Each is labelled by the message {@code field.<name>.<value>}. */
    public static Field choice(String name, String... values) {
        return choice(
                name,
                Arrays.stream(values)
                        .map(value -> new Option(value, Phrase.of("field." + name + "." + value)))
                        .toList());
    }

    public static Field choice(String name, List<Option> choices) {
        Function<String, Optional<Option>> find = value ->
                choices.stream().filter(choice -> choice.value().equals(value)).findFirst();
        return new Field(
                name,
                Control.CHOICE,
                choices,
                choices.size() == 1 ? choices.get(0).value() : "",
                true,
                (typed, errors) -> {
                    if (find.apply(typed).isEmpty()) {
                        errors.reject(name, Phrase.of("form.error.choice"));
                    }
                    return typed;
                },
                value -> find.apply(value).orElseThrow().label());
    }

    /** Like any field, it is required unless made optional. */
    public static Field tick(String name) {
        return of(name, Control.TICK, (typed, errors) -> "yes", value -> Phrase.of("form.yes"));
    }

    public Field optional() {
        return new Field(name, control, choices, value, false, reader, words);
    }

    public Field showing(@Nullable Object shown) {
        return new Field(name, control, choices, Objects.toString(shown, ""), required, reader, words);
    }

    public Phrase label() {
        return Phrase.of("field." + name);
    }

    private static Field of(
            String name,
            Control control,
            BiFunction<String, FormErrors, String> reader,
            Function<String, Phrase> words) {
        return new Field(name, control, List.of(), "", true, reader, words);
    }

    private static Stream<Instant> readings(String typed) {
        try {
            ZonedDateTime time =
                    LocalDateTime.parse(typed.strip().replace(' ', 'T')).atZone(Today.ZONE);
            return Stream.of(time.withLaterOffsetAtOverlap().toInstant(), time.toInstant());
        } catch (DateTimeParseException e) {
            return Stream.empty();
        }
    }
}
