package hu.kapcsolat.feed.reading;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.NoSuchElementException;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ExcelReaderException;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.jspecify.annotations.Nullable;

/** One sheet of an Excel workbook, with each cell spelled as a clean CSV file would have it. */
record SheetRowSource(Path file, int index) implements RowSource {
    /** There is a limit because all of a workbook's distinct texts are held in memory. */
    private static final long MOST_TEXT_BYTES = 64L * 1024 * 1024;

    private static final int MOST_SHEETS = 50;
    private static final int EXCEL_DIGITS = 15;
    private static final Pattern LITERALS = Pattern.compile("\"[^\"]*\"|\\[[^\\]]*]|\\\\.|(?i)general");

    static List<RowSource> allOf(Path file) throws IOException {
        try (ZipFile zip = new ZipFile(file.toFile())) {
            if (zip.stream()
                    .anyMatch(part -> !part.getName().contains("worksheets/") && part.getSize() > MOST_TEXT_BYTES)) {
                throw new UnreadableFileException(
                        1, "the workbook holds over 64 MB of text. Save it as CSV, which has no such limit.");
            }
        } catch (ZipException e) {
            throw damaged(1);
        }
        try (ReadableWorkbook book = open(file)) {
            return book.getSheets()
                    .limit(MOST_SHEETS)
                    .<RowSource>map(sheet -> new SheetRowSource(file, sheet.getIndex()))
                    .toList();
        } catch (ExcelReaderException e) {
            throw damaged(1);
        }
    }

    @Override
    public void read(RowSource.Visitor visitor) throws IOException {
        long line = 1;
        try (ReadableWorkbook book = open(file);
                Stream<org.dhatim.fastexcel.reader.Row> rows =
                        book.getSheet(index).orElseThrow().openStream()) {
            for (Iterator<org.dhatim.fastexcel.reader.Row> each = rows.iterator(); each.hasNext(); ) {
                org.dhatim.fastexcel.reader.Row row = each.next();
                line = row.getRowNum();
                List<String> fields = row.stream().map(SheetRowSource::text).toList();
                if (fields.size() > MOST_COLUMNS || fields.stream().anyMatch(field -> field.length() > LONGEST_FIELD)) {
                    throw new UnreadableFileException(line, "the row is past a limit (" + LIMITS + ").");
                }
                if (!fields.stream().allMatch(String::isEmpty) && !visitor.visit(line, fields)) {
                    return;
                }
            }
        } catch (ExcelReaderException | NoSuchElementException | UncheckedIOException e) {
            throw damaged(line);
        }
    }

    private static ReadableWorkbook open(Path file) throws IOException {
        return new ReadableWorkbook(file.toFile(), new ReadingOptions(true, true));
    }

    private static UnreadableFileException damaged(long line) {
        return new UnreadableFileException(
                line, "this is not a whole, unencrypted .xlsx workbook. Save it again, or as CSV.");
    }

    private static String text(@Nullable Cell cell) {
        if (cell == null || cell.getValue() == null) {
            return cell != null && cell.getType() == CellType.ERROR
                    ? Objects.toString(cell.getRawValue(), "#ERROR")
                    : "";
        }
        if (!(cell.getValue() instanceof BigDecimal number)) {
            return RowSource.trimmed(cell.getValue().toString());
        }
        if (isDate(cell)) {
            return cell.asDate().toLocalDate().toString();
        }
        BigDecimal kept = number.round(new MathContext(EXCEL_DIGITS)).stripTrailingZeros();
        // A longer number has lost its last digits. In this form no reader takes it for a whole card number.
        return kept.precision() - kept.scale() > EXCEL_DIGITS
                ? String.format(Locale.ROOT, "%.2E", kept)
                : kept.toPlainString();
    }

    /** Excel keeps a date as a number with a date's format: one of the built-in 14 to 17 and 22, or one that shows a year or a day. */
    private static boolean isDate(Cell cell) {
        Integer builtIn = cell.getDataFormatId();
        return (builtIn != null && ((builtIn >= 14 && builtIn <= 17) || builtIn == 22))
                || LITERALS.matcher(Objects.toString(cell.getDataFormatString(), ""))
                        .replaceAll("")
                        .matches("(?i).*[yd].*");
    }
}
