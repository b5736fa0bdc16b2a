package hu.kapcsolat.feed.reading;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import hu.kapcsolat.feed.format.InvalidValueException;
import hu.kapcsolat.platform.i18n.Phrase;
import java.nio.charset.Charset;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Recognises what earlier systems have done to a field's text. */
final class TextDamage {
    private static final Set<String> WORDS_FOR_NOTHING = Set.of(
            "NULL",
            "null",
            "\\N",
            "(null)",
            "(NULL)",
            "<null>",
            "<NULL>",
            "[NULL]",
            "None",
            "NaN",
            "nan",
            "nil",
            "undefined",
            "N/A",
            "n/a",
            "0000-00-00",
            "0000-00-00 00:00:00");

    private static final Pattern SPREADSHEET_ERROR = Pattern.compile("#(#+|N/A|HIÁNYZIK|ERROR|[\\p{Lu}/0]+[!?])");

    /**
     * These are what UTF-8's accented letters turn into in an old code page, and what one code page's do in another.
     */
    private static final Pattern GARBLED = Pattern.compile(Stream.of("windows-1250", "windows-1252", "ISO-8859-2")
            .map(Charset::forName)
            .flatMap(charset -> "áéíóöőúüűÁÉÍÓÖŐÚÜŰ\uFFFD"
                    .chars()
                    .mapToObj(letter -> new String(Character.toString(letter).getBytes(UTF_8), charset)))
            .distinct()
            .map(Pattern::quote)
            .collect(joining("|", "", "|[\\x80-\\x9F]|\\p{L}[‚‹”ˇ˘]\\p{Ll}")));

    /** A question mark stands in for a lost letter, and a Western code page shows ő and ű as õ and û. */
    private static final Pattern DOUBTFUL = Pattern.compile("\\p{L}\\?+\\p{Ll}|[õûÕÛ]");

    private TextDamage() {}

    /** Whether it is how a database or a program writes that there is no value. */
    static boolean meansNothing(String field) {
        return WORDS_FOR_NOTHING.contains(field);
    }

    /** Refuses text that is surely damaged, and returns whether it may be. */
    static boolean inspect(String field) {
        if (field.startsWith("#") && SPREADSHEET_ERROR.matcher(field).matches()) {
            throw InvalidValueException.of(field, Phrase.of("value.spreadsheet-error"));
        }
        if (isPlain(field)) {
            return false;
        }
        if (field.indexOf('\uFFFD') >= 0 || field.indexOf(0) >= 0) {
            throw InvalidValueException.of(field, Phrase.of("value.damaged"));
        }
        if (GARBLED.matcher(field).find()) {
            throw InvalidValueException.of(field, Phrase.of("value.garbled"));
        }
        return DOUBTFUL.matcher(field).find();
    }

    /** Nearly every field has only characters that no damage produces, and is spared the patterns. */
    private static boolean isPlain(String field) {
        for (int i = 0; i < field.length(); i++) {
            char sign = field.charAt(i);
            if (sign == 0 || sign == '?' || (sign > 127 && "áéíóöőúüűÁÉÍÓÖŐÚÜŰ".indexOf(sign) < 0)) {
                return false;
            }
        }
        return true;
    }
}
