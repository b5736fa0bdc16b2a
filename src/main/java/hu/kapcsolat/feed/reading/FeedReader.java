package hu.kapcsolat.feed.reading;

import static java.util.Comparator.comparingLong;
import static java.util.stream.Collectors.joining;

import hu.kapcsolat.feed.format.FeedColumn;
import hu.kapcsolat.feed.format.FeedLayout;
import hu.kapcsolat.feed.format.ImportErrors;
import hu.kapcsolat.feed.format.InvalidValueException;
import hu.kapcsolat.platform.Progress;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads one file into typed rows, reporting every field that it cannot read. */
public record FeedReader(Path file, FeedLayout layout, ImportErrors errors, Progress progress) {
    private static final List<Character> SEPARATORS = List.of(',', ';', '\t', '|');

    private static final Pattern SPREADSHEET_ERROR = Pattern.compile("#(#+|N/A|HIÁNYZIK|ERROR|[\\p{Lu}/0]+[!?])");
    /** How many rows of titles and notes may stand above the header. */
    private static final int HEADER_SEARCH_ROWS = 20;

    private record Dialect(RowSource rows, FeedHeader header) {}

    void read(Consumer<FeedRow> sink) {
        try {
            Optional<Dialect> dialect = dialectOf(isWorkbook() ? SheetRowSource.allOf(file) : textReadings());
            if (dialect.isEmpty()) {
                errors.add(
                        ImportErrors.place(file, 1),
                        "there is no header row. It names the columns: "
                                + layout.columns().stream()
                                        .map(FeedColumn::name)
                                        .collect(joining(", ")) + ".");
                return;
            }
            readRows(dialect.get().rows(), dialect.get().header(), sink);
        } catch (UnreadableFileException e) {
            errors.add(ImportErrors.place(file, e.line), String.valueOf(e.getMessage()));
        } catch (IOException e) {
            errors.add(file.toString(), "the file cannot be read (" + e + ").");
        }
    }

    private boolean isWorkbook() {
        return file.toString().toLowerCase(Locale.ROOT).endsWith(".xlsx");
    }

    private List<RowSource> textReadings() throws IOException {
        FeedText text = FeedText.of(file);
        if (text.charset().equals(FeedText.WINDOWS_1250)) {
            progress.report("Notice: " + file + " is not Unicode, and is read as Windows-1250.");
        }
        return SEPARATORS.stream()
                .<RowSource>map(separator -> new CsvRowSource(text, separator))
                .toList();
    }

    /** The header is the early row, under whichever separator or on whichever sheet, that has the most of the feed's columns. */
    private Optional<Dialect> dialectOf(List<RowSource> readings) throws IOException {
        List<Dialect> candidates = new ArrayList<>();
        List<UnreadableFileException> failures = new ArrayList<>();
        for (RowSource rows : readings) {
            int enough = candidates.size() + HEADER_SEARCH_ROWS;
            try {
                rows.read((line, fields) -> candidates.add(new Dialect(rows, FeedHeader.of(line, fields, layout)))
                        && candidates.size() < enough);
            } catch (UnreadableFileException inThisReading) {
                failures.add(inThisReading);
            }
        }
        Optional<Dialect> best = candidates.stream()
                .filter(dialect -> dialect.header().matches() > 0)
                .max(comparingLong(dialect -> dialect.header().matches()));
        if (best.isEmpty() && !failures.isEmpty() && failures.size() == readings.size()) {
            throw failures.get(0);
        }
        if (isWorkbook()
                && candidates.stream()
                                .filter(dialect -> dialect.header().hasAllRequired(layout))
                                .map(Dialect::rows)
                                .distinct()
                                .count()
                        > 1) {
            throw new UnreadableFileException(
                    1, "more than one sheet has this feed's columns. Save each as a file of its own.");
        }
        return best;
    }

    private void readRows(RowSource rows, FeedHeader header, Consumer<FeedRow> sink) throws IOException {
        int errorsBefore = errors.count();
        header.check(file, layout, errors, progress);
        if (errors.count() > errorsBefore) {
            return;
        }
        rows.read((line, fields) -> {
            // Files that were joined end to end repeat the header.
            if (line > header.line() && !fields.equals(header.titles()) && fitsHeader(line, fields, header)) {
                parse(line, fields, header).ifPresent(sink);
            }
            return true;
        });
    }

    private boolean fitsHeader(long line, List<String> fields, FeedHeader header) {
        List<String> titles = header.titles();
        if (fields.size() == titles.size()) {
            return true;
        }
        String counts =
                "the row has " + Progress.count(fields.size(), "field") + " and the header " + titles.size() + ".";
        // A sheet leaves out the empty cells at the end of a row.
        if (!isWorkbook()
                && fields.size() < titles.size()
                && !titles.get(fields.size()).isEmpty()) {
            errors.add(file, line, titles.get(fields.size()), counts);
            return false;
        }
        if (fields.size() > titles.size()
                && !fields.stream().skip(titles.size()).allMatch(String::isEmpty)) {
            errors.add(
                    file,
                    line,
                    Integer.toString(titles.size() + 1),
                    counts + " A value that holds the separator needs quotation marks.");
            return false;
        }
        return true;
    }

    private Optional<FeedRow> parse(long line, List<String> fields, FeedHeader header) {
        List<@Nullable Object> values = new ArrayList<>();
        for (int i = 0; i < layout.columns().size(); i++) {
            FeedColumn column = layout.columns().get(i);
            int position = header.positions().get(i);
            String field = position < 0 || position >= fields.size() ? "" : fields.get(position);
            try {
                if (field.indexOf('\uFFFD') >= 0 || field.indexOf(0) >= 0) {
                    throw InvalidValueException.of(field, "has a damaged character. Save the file again as UTF-8.");
                }
                if (field.startsWith("#") && SPREADSHEET_ERROR.matcher(field).matches()) {
                    throw InvalidValueException.of(field, "is a spreadsheet's error, not a value.");
                }
                values.add(column.read(field));
            } catch (InvalidValueException e) {
                errors.add(file, line, column.name(), String.valueOf(e.getMessage()));
            }
        }
        return values.size() == layout.columns().size() ? Optional.of(new FeedRow(line, values)) : Optional.empty();
    }
}
