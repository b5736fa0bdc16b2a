package hu.kapcsolat.feed;

import static java.util.Objects.requireNonNull;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import de.siegmar.fastcsv.reader.CsvRecordHandler;
import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Locale;
import org.apache.commons.io.input.SequenceReader;

/** Splits a feed's text into rows of trimmed fields. */
record CsvRows(FeedText text, char separator) {
    static final int LONGEST_FIELD = 4_000;
    static final int LONGEST_ROW = 32_000;
    static final int MOST_COLUMNS = 500;

    /** Appended as a last row. If it does not come back as one, a quotation mark has swallowed the end of the file. */
    private static final String END = "\uE000";

    /** Returns false to stop reading. */
    interface Visitor {
        boolean visit(long line, List<String> fields);
    }

    /** The text cannot be split beyond this line. */
    static class Unreadable extends IOException {
        final long line;

        Unreadable(long line, String cause) {
            super(cause);
            this.line = line;
        }
    }

    /** Visits the rows that are not blank. */
    void read(Visitor visitor) throws IOException {
        CsvRecordHandler limits = CsvRecordHandler.of(handler ->
                handler.maxFieldSize(LONGEST_FIELD).maxRecordSize(LONGEST_ROW).maxFields(MOST_COLUMNS));
        long line = 0;
        try (CsvReader<CsvRecord> csv = CsvReader.builder()
                .fieldSeparator(separator)
                .skipEmptyLines(false)
                .allowExtraFields(true)
                .allowMissingFields(true)
                .trimWhitespacesAroundQuotes(true)
                .maxBufferSize(2 * LONGEST_ROW)
                .build(limits, new SequenceReader(text.open(), new StringReader("\n" + END)))) {
            for (CsvRecord record : csv) {
                line = record.getStartingLineNumber();
                String last = record.getField(record.getFieldCount() - 1);
                if (last.endsWith("\n" + END)) {
                    throw new Unreadable(line, "a quotation mark opens here and never closes.");
                }
                List<String> fields =
                        record.getFields().stream().map(CsvRows::trimmed).toList();
                if (!last.equals(END) && !fields.stream().allMatch(String::isEmpty) && !visitor.visit(line, fields)) {
                    return;
                }
            }
        } catch (CsvParseException e) {
            throw new Unreadable(
                    line + 1,
                    String.format(
                            Locale.ROOT,
                            "a quotation mark is out of place, or the row is past a limit (%,d characters a field, %,d a row, %d columns).",
                            LONGEST_FIELD,
                            LONGEST_ROW,
                            MOST_COLUMNS));
        } catch (UncheckedIOException e) {
            throw requireNonNull(e.getCause());
        }
    }

    private static String trimmed(String field) {
        return field.replace('\u00A0', ' ')
                .replace('\u202F', ' ')
                .replace("\u200B", "")
                .replace("\uFEFF", "")
                .strip();
    }
}
