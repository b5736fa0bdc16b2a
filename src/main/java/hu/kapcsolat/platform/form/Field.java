package hu.kapcsolat.platform.form;

import hu.kapcsolat.platform.Tokens;
import hu.kapcsolat.platform.i18n.Phrase;
import hu.kapcsolat.platform.text.Names;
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
 * One field of a form. Its label is the message {@code field.<name>}, and its hint, if it has one, is {@code
 * field.<name>.hint}.
 *
 * @param value what the control shows
 * @param reader turns what was typed into the stored value, or adds an error
 * @param words turns a stored value into what a person reads
 */
public record Field(
        String name,
        Control control,
        List<Option> options,
        String value,
        boolean required,
        BiFunction<String, FormErrors, String> reader,
        Function<String, Phrase> words) {
    static final String TICKED = "yes";

    private static final int LONGEST_TEXTAREA = 2000;
    private static final int LONGEST_DIGITS = 20;

    public enum Control {
        TEXT,
        TEXTAREA,
        NUMBER,
        DATE,
        TIME,
        RADIO,
        CHECKBOX,
        HIDDEN,
        VERSION
    }

    public record Option(String value, Phrase label) {}

    public static Field text(String name, int longest) {
        return of(
                name,
                Control.TEXT,
                (typed, errors) -> errors.text(name, longest, typed, "form.error.long"),
                Phrase::text);
    }

    /** Makes a field for an ID or a code, which keeps its leading zeros. The caller checks the value. */
    public static Field digits(String name) {
        return of(name, Control.NUMBER, text(name, LONGEST_DIGITS).reader(), Phrase::text);
    }

    /** Makes a field for several lines of text. */
    public static Field textarea(String name) {
        return of(
                name,
                Control.TEXTAREA,
                (typed, errors) -> {
                    String text = typed.replace("\r\n", "\n")
                            .replaceAll("[\\p{Cc}&&[^\\n]]", " ")
                            .strip();
                    if (text.length() > LONGEST_TEXTAREA) {
                        errors.reject(name, Phrase.of("form.error.long", LONGEST_TEXTAREA));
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

    public static Field date(String name, LocalDate first, LocalDate last) {
        return of(
                name,
                Control.DATE,
                (typed, errors) -> errors.day(name, typed, first, last).toString(),
                value -> Phrase.of("format.date", LocalDate.parse(value)));
    }

    /**
     * Makes a field for a time in Budapest, to the minute. Of an hour that the clocks repeat, the later counts unless
     * it is still to come.
     */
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

    /** Makes a group of radio buttons. Each is labelled by the message {@code field.<name>.<value>}. */
    public static Field radio(String name, String... values) {
        return radio(
                name,
                Arrays.stream(values)
                        .map(value -> new Option(value, Phrase.of("field." + name + "." + value)))
                        .toList());
    }

    public static Field radio(String name, Enum<?>... constants) {
        return radio(name, Arrays.stream(constants).map(Names::code).toArray(String[]::new));
    }

    public static Field radio(String name, List<Option> options) {
        Function<String, Optional<Option>> find = value ->
                options.stream().filter(choice -> choice.value().equals(value)).findFirst();
        return new Field(
                name,
                Control.RADIO,
                options,
                options.size() == 1 ? options.get(0).value() : "",
                true,
                (typed, errors) -> {
                    if (find.apply(typed).isEmpty()) {
                        errors.reject(name, Phrase.of("form.error.choice"));
                    }
                    return typed;
                },
                value -> find.apply(value).orElseThrow().label());
    }

    /** Makes a checkbox. Like any field, it is required unless made optional. */
    public static Field checkbox(String name) {
        return of(name, Control.CHECKBOX, (typed, errors) -> TICKED, value -> Phrase.of("form.yes"));
    }

    /** Makes a field that carries a value from an earlier page. The caller checks the value. */
    public static Field hidden(String name, Function<String, Phrase> words) {
        return of(name, Control.HIDDEN, (typed, errors) -> typed, words).optional();
    }

    /**
     * Makes a field that tells whether the record has changed since its page was drawn. If it has, the form comes back as
     * it was typed, with the news, and can then be sent again.
     */
    public static Field version(Object record, Phrase news) {
        String current = Tokens.hash(record.toString()).substring(0, 16);
        return new Field(
                "seen",
                Control.VERSION,
                List.of(),
                current,
                false,
                (typed, errors) -> {
                    if (!typed.equals(current)) {
                        errors.reject("seen", news);
                    }
                    return typed;
                },
                Phrase::text);
    }

    public Field optional() {
        return new Field(name, control, options, value, false, reader, words);
    }

    public Field showing(@Nullable Object shown) {
        return control == Control.VERSION
                ? this
                : new Field(
                        name,
                        control,
                        options,
                        shown instanceof Enum<?> constant ? Names.code(constant) : Objects.toString(shown, ""),
                        required,
                        reader,
                        words);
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
