package hu.kapcsolat.feed.reading;

import java.io.IOException;
import java.util.List;
import java.util.Locale;

/** A table in a feed file, as rows of trimmed text. */
interface RowSource {
    int LONGEST_FIELD = 4_000;
    int LONGEST_ROW = 32_000;
    int MOST_COLUMNS = 500;
    String LIMITS = String.format(
            Locale.ROOT, "%,d characters a field, %,d a row, %d columns", LONGEST_FIELD, LONGEST_ROW, MOST_COLUMNS);

    /** Visits the rows that are not blank. */
    void read(Visitor visitor) throws IOException;

    /** A visitor returns false to stop the reading. */
    interface Visitor {
        boolean visit(long line, List<String> fields);
    }

    static String trimmed(String field) {
        return field.replace('\u00A0', ' ')
                .replace('\u202F', ' ')
                .replace("\u200B", "")
                .replace("\uFEFF", "")
                .strip();
    }
}
