package hu.kapcsolat.feed.format;

import static java.util.Comparator.comparingInt;

import hu.kapcsolat.platform.i18n.Phrase;
import hu.kapcsolat.platform.text.Names;
import java.util.Arrays;
import java.util.Collection;
import java.util.Optional;
import java.util.function.ToIntFunction;
import java.util.regex.Pattern;
import org.apache.commons.text.similarity.LevenshteinDistance;

/** Forgives the spelling of column names and keywords, and suggests the nearest when it cannot. */
public final class KeywordMatcher {
    private static final LevenshteinDistance NEAR = new LevenshteinDistance(2);

    private static final Pattern PUNCTUATION = Pattern.compile("\\((?:ft|huf|perc|min)\\)|[-_.:*]");

    private KeywordMatcher() {}

    public static String key(String word) {
        return PUNCTUATION.matcher(Names.key(word)).replaceAll("");
    }

    /**
     * Returns the known word that was probably meant. A short word is near almost anything, so the difference must be
     * small beside its length.
     */
    public static Optional<String> nearest(String word, Collection<String> known) {
        String key = key(word);
        ToIntFunction<String> distance = other -> slips(key, key(other));
        return known.stream()
                .filter(other -> distance.applyAsInt(other) >= 0 && distance.applyAsInt(other) * 4 <= key.length())
                .min(comparingInt(distance));
    }

    public static Phrase suggestion(String word, Collection<String> known) {
        return nearest(word, known)
                .map(near -> Phrase.of("value.suggestion", near))
                .orElse(Phrase.text(""));
    }

    /**
     * Counts the typing errors between two words, or returns -1 if there are more than two. Two swapped letters count
     * as one.
     */
    private static int slips(String one, String other) {
        int edits = NEAR.apply(one, other);
        return edits == 2
                        && Arrays.equals(
                                one.chars().sorted().toArray(),
                                other.chars().sorted().toArray())
                ? 1
                : edits;
    }
}
