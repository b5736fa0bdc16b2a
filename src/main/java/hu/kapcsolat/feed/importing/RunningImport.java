package hu.kapcsolat.feed.importing;

import hu.kapcsolat.feed.format.ImportReport;
import hu.kapcsolat.feed.staging.Origin;
import hu.kapcsolat.feed.staging.RowFinding;
import hu.kapcsolat.feed.staging.StagingRepository;
import hu.kapcsolat.platform.i18n.Phrase;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Function;

/** An import within its transaction: its number, its report, and what it has come to so far. */
final class RunningImport {
    private static final int MOST_NOTICES_OF_A_KIND = 20;

    final int id;
    final ImportReport report;

    private final List<Phrase> summary = new ArrayList<>();
    private final List<Phrase> slips = new ArrayList<>();
    private long changedRows;

    RunningImport(int id, ImportReport report) {
        this.id = id;
        this.report = report;
    }

    /** Adds a line to what is said once the import has gone through. */
    void summarise(Phrase line) {
        summary.add(line);
    }

    void summariseColumns(List<StagingRepository.ColumnChange> changes) {
        for (StagingRepository.ColumnChange change : changes) {
            String key = change.column().isPresence()
                    ? "present"
                    : change.cleared() == 0 ? "changed" : change.changed() == 0 ? "cleared" : "both";
            summarise(Phrase.of("import.column." + key, change.column().name(), change.changed(), change.cleared()));
        }
    }

    void countChanged(long rows) {
        changedRows += rows;
    }

    List<Phrase> summary() {
        return summary;
    }

    long changedRows() {
        return changedRows;
    }

    boolean isSound() {
        return report.errorCount() == 0;
    }

    void errors(List<RowFinding> rows, Function<Origin, Phrase> places) {
        rows.forEach(row -> report.error(place(row, places), text(row, places)));
    }

    void notices(List<RowFinding> rows, Function<Origin, Phrase> places) {
        list(rows, places, report::notice);
    }

    /** Notes what looks like a costly slip, which refuses the import unless it is forced. */
    void slip(Phrase place, Phrase text) {
        slips.add(Phrase.of("format.labelled", place, text));
    }

    void slips(List<RowFinding> rows, Function<Origin, Phrase> places) {
        list(rows, places, this::slip);
    }

    List<Phrase> slips() {
        return slips;
    }

    private static void list(List<RowFinding> rows, Function<Origin, Phrase> places, BiConsumer<Phrase, Phrase> sink) {
        Map<String, Integer> counts = new HashMap<>();
        for (RowFinding row : rows) {
            int number = counts.merge(row.text().key(), 1, Integer::sum);
            if (number <= MOST_NOTICES_OF_A_KIND + 1) {
                sink.accept(
                        place(row, places),
                        number > MOST_NOTICES_OF_A_KIND ? Phrase.of("import.notice.more") : text(row, places));
            }
        }
    }

    private static Phrase place(RowFinding row, Function<Origin, Phrase> places) {
        Phrase line = places.apply(row.origin());
        return row.column().isEmpty() ? line : ImportReport.column(line, row.column());
    }

    private static Phrase text(RowFinding row, Function<Origin, Phrase> places) {
        return new Phrase(
                row.text().key(),
                row.text().arguments().stream()
                        .map(argument -> argument instanceof Origin other ? places.apply(other) : argument)
                        .toList());
    }
}
