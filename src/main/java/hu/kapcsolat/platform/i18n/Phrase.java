package hu.kapcsolat.platform.i18n;

import hu.kapcsolat.platform.text.Names;
import java.io.Serializable;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import org.springframework.context.MessageSourceResolvable;

/** A message key with its arguments. Rules explain themselves in these, and the reader's language turns them into words. */
public record Phrase(String key, List<Object> arguments) implements MessageSourceResolvable, Serializable {

    public static Phrase of(String key, Object... arguments) {
        return new Phrase(key, List.of(arguments));
    }

    /** Returns the message of an enum constant, whose key is the prefix and the constant in small letters. */
    public static Phrase of(String prefix, Enum<?> constant, Object... arguments) {
        return of(prefix + "." + Names.code(constant), arguments);
    }

    /** Shows a name, number or date as it is. */
    public static Phrase text(Object value) {
        return of("format.text", value);
    }

    /** Shows words that were stored, or written in the catalogue, in both languages. */
    public static Phrase bilingual(String english, String hungarian) {
        return of("format.bilingual", english, hungarian);
    }

    /** Shows an amount in whole forints, as all pages do. */
    public static Phrase forints(BigDecimal amount) {
        return of("format.forints", amount.setScale(0, RoundingMode.HALF_UP));
    }

    /** Joins texts or phrases as "A, B or C". */
    public static Phrase anyOf(List<?> choices) {
        if (choices.size() == 1) {
            return text(choices.get(0));
        }
        return of(
                choices.size() == 2 ? "format.or" : "format.comma",
                choices.get(0),
                anyOf(choices.subList(1, choices.size())));
    }

    /** Puts the phrases one under another. */
    public static Phrase lines(List<Phrase> lines) {
        return lines.stream()
                .reduce((above, below) -> of("format.lines", above, below))
                .orElse(text(""));
    }

    @Override
    public String[] getCodes() {
        return new String[] {key};
    }

    @Override
    public Object[] getArguments() {
        return arguments.toArray();
    }

    /** Joins texts or phrases as "A, B, C". */
    public static Phrase listOf(List<?> items) {
        return items.stream()
                .map(Phrase::text)
                .reduce((before, next) -> of("format.comma", before, next))
                .orElse(text(""));
    }
}
