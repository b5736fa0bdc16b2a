package hu.kapcsolat.portal.backoffice;

import hu.kapcsolat.feed.format.DateParser;
import hu.kapcsolat.feed.format.InvalidValueException;
import hu.kapcsolat.platform.text.Names;
import java.text.Normalizer;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A name as a caller gives it: its words in any order, with or without a title, and perhaps with a date of birth to
 * tell namesakes apart.
 */
record NameQuery(List<String> words, @Nullable LocalDate born) {
    private static final int MOST_WORDS = 5;
    private static final List<String> TITLES = List.of("dr", "ifj", "id", "özv", "prof");
    private static final Pattern DATE = Pattern.compile(
            "(?<!\\d)(\\d{4}[-./ ]+(\\d{1,2}|\\p{L}+)[-./ ]+\\d{1,2}|\\d{1,2}[. ]+(\\d{1,2}|\\p{L}+)[. ]+\\d{4})(?!\\d)");

    /** A Mac sends an accent as a sign of its own, after its letter. */
    static NameQuery of(String typed) {
        String term = Normalizer.normalize(typed, Normalizer.Form.NFC);
        Matcher date = DATE.matcher(term);
        LocalDate born = date.find() ? dayIn(date.group()) : null;
        List<String> words = Arrays.stream(
                        (born == null ? term : date.replaceFirst(" ")).split("[\\s\\p{Z}\\p{Pd},.]+"))
                .filter(word -> !word.isEmpty() && TITLES.stream().noneMatch(title -> Names.same(title, word)))
                .limit(MOST_WORDS)
                .toList();
        return new NameQuery(words, born);
    }

    boolean isEmpty() {
        return words.isEmpty() && born == null;
    }

    private static @Nullable LocalDate dayIn(String text) {
        try {
            return DateParser.day(text);
        } catch (InvalidValueException noSuchDay) {
            return null;
        }
    }
}
