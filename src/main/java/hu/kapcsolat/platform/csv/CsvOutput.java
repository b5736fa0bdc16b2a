package hu.kapcsolat.platform.csv;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import hu.kapcsolat.platform.database.Identifier;
import hu.kapcsolat.platform.text.Names;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Objects;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** CSV in which text stays text: a spreadsheet never takes it for a formula. */
public final class CsvOutput implements RowSink, AutoCloseable {
    private static final String FORMULA_STARTS = "=+-@\t\r";

    private static final Pattern SPOILT_AS_NUMBER = Pattern.compile("0\\d+|\\d{12,}");

    private final CsvWriter csv;
    private final boolean excel;

    /**
     * Writes for a Hungarian Excel, with a byte-order mark, semicolons and decimal commas. Long or zero-led numbers are
     * kept as text.
     */
    public static CsvOutput forExcel(Writer out) {
        try {
            out.write('\uFEFF');
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return new CsvOutput(out, ';', true);
    }

    public CsvOutput(Writer out, char separator) {
        this(out, separator, false);
    }

    private CsvOutput(Writer out, char separator, boolean excel) {
        this.excel = excel;
        csv = CsvWriter.builder()
                .fieldSeparator(separator)
                .lineDelimiter(LineDelimiter.LF)
                .build(out);
    }

    public CsvOutput(Writer out) {
        this(out, ',');
    }

    @Override
    public void row(@Nullable Object... values) {
        csv.writeRecord(Arrays.stream(values)
                .map(value -> value instanceof Identifier id ? id.value() : value)
                .map(value -> excel ? excelCell(value) : cell(value))
                .toList());
    }

    /** Flushes the output. The writer stays open, because its owner closes it. */
    @Override
    public void close() {
        try {
            csv.flush();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static String excelCell(@Nullable Object value) {
        if (value instanceof String digits && SPOILT_AS_NUMBER.matcher(digits).matches()) {
            return "=\"" + digits + "\"";
        }
        return value instanceof BigDecimal amount ? amount.toPlainString().replace('.', ',') : cell(value);
    }

    private static String cell(@Nullable Object value) {
        return value instanceof String text && !text.isEmpty() && FORMULA_STARTS.indexOf(text.charAt(0)) >= 0
                ? "'" + text
                : plain(value);
    }

    /** Returns a value as the exports spell it. */
    public static String plain(@Nullable Object value) {
        if (value instanceof Identifier id) {
            return id.value();
        }
        if (value instanceof Boolean flag) {
            return flag ? "yes" : "no";
        }
        return value instanceof Enum<?> constant ? Names.code(constant) : Objects.toString(value, "");
    }
}
