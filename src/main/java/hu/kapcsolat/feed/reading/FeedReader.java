package hu.kapcsolat.feed.reading;

import static java.util.Comparator.comparingLong;
import static java.util.stream.Collectors.joining;

import hu.kapcsolat.feed.format.FeedColumn;
import hu.kapcsolat.feed.format.FeedLayout;
import hu.kapcsolat.feed.format.ImportReport;
import hu.kapcsolat.platform.i18n.Phrase;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/** Finds a table's header, and reads the rows under it. */
public record FeedReader(FeedTable table, FeedLayout layout, ImportReport report) {
    static final List<Character> SEPARATORS = List.of(',', ';', '\t', '|');

    /** Returns the columns that the table does not have. */
    List<FeedColumn> read(Consumer<FeedRow> sink) {
        Integer sheet = table.sheet();
        try {
            if (sheet == null) {
                return read(textReadings(), sink);
            }
            try (WorkbookFile book = WorkbookFile.open(table.file())) {
                return read(List.of(new SheetRowSource(book, book.sheets().get(sheet))), sink);
            }
        } catch (IOException e) {
            UnreadableFileException.report(e, table.name(), report);
            return List.of();
        }
    }

    private List<RowSource> textReadings() throws IOException {
        FeedText text = FeedText.of(table.file(), table.encoding());
        return SEPARATORS.stream()
                .<RowSource>map(separator -> new CsvRowSource(text, separator))
                .toList();
    }

    /** Takes the reading whose header has the most of the feed's columns. */
    private List<FeedColumn> read(List<RowSource> readings, Consumer<FeedRow> sink) throws IOException {
        Map<RowSource, FeedHeader> headers = new LinkedHashMap<>();
        List<UnreadableFileException> failures = new ArrayList<>();
        for (RowSource rows : readings) {
            try {
                FeedHeader.among(FeedHeader.candidates(rows), layout).ifPresent(header -> headers.put(rows, header));
            } catch (UnreadableFileException inThisReading) {
                failures.add(inThisReading);
            }
        }
        if (headers.isEmpty()) {
            throw failures.stream()
                    .filter(failure -> failure.isPastALimit() || failures.size() == readings.size())
                    .findFirst()
                    .orElseGet(() -> new UnreadableFileException(
                            1,
                            Phrase.of(
                                    "header.none",
                                    layout.columns().stream()
                                            .map(FeedColumn::name)
                                            .distinct()
                                            .collect(joining(", ")))));
        }
        Map.Entry<RowSource, FeedHeader> best = Collections.max(
                headers.entrySet(), comparingLong(reading -> reading.getValue().matches()));
        FeedHeader header = best.getValue();
        int errorsBefore = report.errorCount();
        header.check(table.name(), report);
        if (report.errorCount() == errorsBefore) {
            best.getKey().read(new RowParser(table.name(), header, best.getKey(), report, sink));
        }
        return header.absent();
    }
}
