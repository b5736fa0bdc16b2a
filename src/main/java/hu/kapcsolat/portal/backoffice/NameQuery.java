package hu.kapcsolat.portal.backoffice;

import hu.kapcsolat.platform.text.Names;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A name as a caller gives it: its words in any order, with or without a title, and perhaps with a date of birth to
 * tell namesakes apart.
 */
record NameQuery(List<String> words, @Nullable LocalDate born) {
    private static final int MOST_WORDS = 5;
    private static final List<String> TITLES = List.of("dr", "ifj", "id", "özv", "prof");
    private static final Pattern DATE = Pattern.compile("(\\d{4})[-./ ]+(\\d{1,2})[-./ ]+(\\d{1,2})\\.?");

    static NameQuery of(String term) {
        Matcher date = DATE.matcher(term);
        LocalDate born = date.find() ? dateIn(date) : null;
        List<String> words = Arrays.stream(
                        (born == null ? term : date.replaceFirst(" ")).split("[\\s\\p{Z}\\p{Pd},.]+"))
                .filter(word -> !word.isEmpty() && TITLES.stream().noneMatch(title -> Names.same(title, word)))
                .limit(MOST_WORDS)
                .toList();
        return new NameQuery(words, born);
    }

    /** Any of the words may be the family name, which a stored name starts with, after its title if it has one. */
    List<String> beginnings() {
        return words.stream()
                .flatMap(word -> Stream.concat(
                        Stream.of(word),
                        TITLES.stream().flatMap(title -> Stream.of(title + ". " + word, title + " " + word))))
                .toList();
    }

    private static @Nullable LocalDate dateIn(Matcher date) {
        try {
            return LocalDate.of(
                    Integer.parseInt(date.group(1)), Integer.parseInt(date.group(2)), Integer.parseInt(date.group(3)));
        } catch (DateTimeException noSuchDay) {
            return null;
        }
    }
}
