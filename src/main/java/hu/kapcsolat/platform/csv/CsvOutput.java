package hu.kapcsolat.platform.csv;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import hu.kapcsolat.platform.Names;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** CSV in which text stays text: a spreadsheet never takes it for a formula. */
public final class CsvOutput implements AutoCloseable {
    private static final String FORMULA_STARTS = "=+-@\t\r";

    private final CsvWriter csv;

    public CsvOutput(Writer out, char separator) {
        csv = CsvWriter.builder()
                .fieldSeparator(separator)
                .lineDelimiter(LineDelimiter.LF)
                .build(out);
    }

    public CsvOutput(Writer out) {
        this(out, ',');
    }

    public void row(@Nullable Object... values) {
        csv.writeRecord(Arrays.stream(values).map(CsvOutput::cell).toList());
    }

    /** Flushes; the writer is its owner's to close. */
    @Override
    public void close() {
        try {
            csv.flush();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static String cell(@Nullable Object value) {
        if (value instanceof String text) {
            return !text.isEmpty() && FORMULA_STARTS.indexOf(text.charAt(0)) >= 0 ? "'" + text : text;
        }
        if (value instanceof Boolean flag) {
            return flag ? "yes" : "no";
        }
        return value instanceof Enum<?> constant ? Names.code(constant) : Objects.toString(value, "");
    }
}
