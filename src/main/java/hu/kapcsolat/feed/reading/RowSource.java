package hu.kapcsolat.feed.reading;

import hu.kapcsolat.platform.i18n.Phrase;
import java.io.IOException;

/** A table in a feed file, as rows of trimmed text. */
interface RowSource {
    int LONGEST_FIELD = 4_000;
    int LONGEST_ROW = 32_000;
    int MOST_COLUMNS = 500;
    Phrase LIMITS = Phrase.of("file.limits", LONGEST_FIELD, LONGEST_ROW, MOST_COLUMNS);

    /** Whether a row that is shorter than the header has simply left out its empty fields. */
    boolean omitsEmptyFields();

    /** Visits the rows that are not blank. */
    void read(Visitor visitor) throws IOException;

    /** A visitor returns false to stop the reading. */
    interface Visitor {
        /** Returns false to stop the reading. */
        boolean visit(Row row);

        /** Hears of a row that is read although the file does not show it. */
        default void hidden(long line) {}

        /** Hears, after the last row, of cells that are merged across rows. Positions count from 0. */
        default void merged(long firstLine, int position, String range) {}
    }

    static String trimmed(String field) {
        return field.replace('\u00A0', ' ')
                .replace('\u202F', ' ')
                .replace("\u200B", "")
                .replace("\uFEFF", "")
                .strip();
    }
}
