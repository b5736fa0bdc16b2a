package hu.kapcsolat.feed;

import static java.util.Comparator.comparingLong;
import static java.util.stream.Collectors.joining;

import hu.kapcsolat.platform.Progress;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Reads one file into typed rows, reporting every field that it cannot read. */
record FeedReader(Path file, Layout layout, Faults faults, Progress progress) {
    private static final List<Character> SEPARATORS = List.of(',', ';', '\t', '|');

    /** How many rows of titles and notes may stand above the header. */
    private static final int HEADER_SEARCH_ROWS = 20;

    /** A row's values, in the order of the layout's columns. */
    record Row(long line, List<@Nullable Object> values) {}

    private record Dialect(CsvRows rows, Header header) {}

    void read(Consumer<Row> sink) {
        try {
            FeedText text = FeedText.of(file);
            if (text.charset().equals(FeedText.WINDOWS_1250)) {
                progress.say("Notice: " + file + " is not Unicode, and is read as Windows-1250.");
            }
            Optional<Dialect> dialect = dialectOf(text);
            if (dialect.isEmpty()) {
                faults.add(
                        Faults.place(file, 1),
                        "there is no header row. It names the columns: "
                                + layout.columns().stream()
                                        .map(FeedColumn::name)
                                        .collect(joining(", ")) + ".");
                return;
            }
            readRows(dialect.get().rows(), dialect.get().header(), sink);
        } catch (CsvRows.Unreadable e) {
            faults.add(Faults.place(file, e.line), String.valueOf(e.getMessage()));
        } catch (IOException e) {
            faults.add(file.toString(), "the file cannot be read (" + e + ").");
        }
    }

    /** The header is the early row, and the separator the one, that give the most of the feed's columns. */
    private Optional<Dialect> dialectOf(FeedText text) throws IOException {
        List<Dialect> candidates = new ArrayList<>();
        List<CsvRows.Unreadable> failures = new ArrayList<>();
        for (char separator : SEPARATORS) {
            CsvRows rows = new CsvRows(text, separator);
            int enough = candidates.size() + HEADER_SEARCH_ROWS;
            try {
                rows.read((line, fields) -> candidates.add(new Dialect(rows, Header.of(line, fields, layout)))
                        && candidates.size() < enough);
            } catch (CsvRows.Unreadable underThisSeparator) {
                failures.add(underThisSeparator);
            }
        }
        Optional<Dialect> best = candidates.stream()
                .filter(dialect -> dialect.header().matches() > 0)
                .max(comparingLong(dialect -> dialect.header().matches()));
        if (best.isEmpty() && failures.size() == SEPARATORS.size()) {
            throw failures.get(0);
        }
        return best;
    }

    private void readRows(CsvRows rows, Header header, Consumer<Row> sink) throws IOException {
        int faultsBefore = faults.count();
        header.check(file, layout, faults, progress);
        if (faults.count() > faultsBefore) {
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

    private boolean fitsHeader(long line, List<String> fields, Header header) {
        List<String> titles = header.titles();
        String counts =
                "the row has " + Progress.count(fields.size(), "field") + " and the header " + titles.size() + ".";
        if (fields.size() < titles.size() && !titles.get(fields.size()).isEmpty()) {
            faults.add(file, line, titles.get(fields.size()), counts);
            return false;
        }
        if (fields.size() > titles.size()
                && !fields.stream().skip(titles.size()).allMatch(String::isEmpty)) {
            faults.add(
                    file,
                    line,
                    Integer.toString(titles.size() + 1),
                    counts + " A value that holds the separator needs quotation marks.");
            return false;
        }
        return true;
    }

    private Optional<Row> parse(long line, List<String> fields, Header header) {
        List<@Nullable Object> values = new ArrayList<>();
        for (int i = 0; i < layout.columns().size(); i++) {
            FeedColumn column = layout.columns().get(i);
            int position = header.positions().get(i);
            String field = position < 0 || position >= fields.size() ? "" : fields.get(position);
            try {
                if (field.indexOf('\uFFFD') >= 0 || field.indexOf(0) >= 0) {
                    throw BadValue.of(field, "has a damaged character. Save the file again as UTF-8.");
                }
                values.add(column.read(field));
            } catch (BadValue e) {
                faults.add(file, line, column.name(), String.valueOf(e.getMessage()));
            }
        }
        return values.size() == layout.columns().size() ? Optional.of(new Row(line, values)) : Optional.empty();
    }
}
