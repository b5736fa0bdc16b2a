package hu.kapcsolat.feed.reading;

import static java.util.Objects.requireNonNull;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import de.siegmar.fastcsv.reader.CsvRecordHandler;
import hu.kapcsolat.platform.i18n.Phrase;
import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.List;
import org.apache.commons.io.input.SequenceReader;

/** Splits a feed's text into rows of trimmed fields. */
record CsvRowSource(FeedText text, char separator) implements RowSource {
    /**
     * This is appended as a last row. If it does not come back as one, a quotation mark has swallowed the end of the
     * file.
     */
    private static final String END = "\uE000";

    private record TextRow(long line, List<String> fields) implements Row {}

    @Override
    public boolean omitsEmptyFields() {
        return false;
    }

    @Override
    public void read(RowSource.Visitor visitor) throws IOException {
        CsvRecordHandler limits = CsvRecordHandler.of(handler ->
                handler.maxFieldSize(LONGEST_FIELD).maxRecordSize(LONGEST_ROW).maxFields(LONGEST_ROW));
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
                if (record.getFieldCount() > MOST_COLUMNS) {
                    throw new UnreadableFileException(line, Phrase.of("file.past-limit", LIMITS));
                }
                String last = record.getField(record.getFieldCount() - 1);
                if (last.endsWith("\n" + END)) {
                    throw new UnreadableFileException(line, Phrase.of("file.open-quote"));
                }
                Row row = new TextRow(
                        line,
                        record.getFields().stream().map(CsvRowSource::plain).toList());
                if (!last.equals(END) && !row.isBlank() && !visitor.visit(row)) {
                    return;
                }
            }
        } catch (CsvParseException e) {
            throw new UnreadableFileException(line + 1, Phrase.of("file.stray-quote", LIMITS));
        } catch (UncheckedIOException e) {
            throw requireNonNull(e.getCause());
        }
    }

    /** An export for Excel writes {@code ="0012"} to keep the zeros. */
    private static String plain(String field) {
        String text = RowSource.trimmed(field);
        return text.length() > 2 && text.startsWith("=\"") && text.endsWith("\"")
                ? text.substring(2, text.length() - 1)
                : text;
    }
}
