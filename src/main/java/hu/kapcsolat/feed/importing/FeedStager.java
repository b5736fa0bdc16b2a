package hu.kapcsolat.feed.importing;

import hu.kapcsolat.feed.checking.RowChecker;
import hu.kapcsolat.feed.format.FeedColumn;
import hu.kapcsolat.feed.format.FeedLayout;
import hu.kapcsolat.feed.format.ImportReport;
import hu.kapcsolat.feed.reading.FeedReader;
import hu.kapcsolat.feed.reading.FeedTable;
import hu.kapcsolat.feed.reading.ReadAheadBuffer;
import hu.kapcsolat.feed.staging.Feed;
import hu.kapcsolat.feed.staging.Origin;
import hu.kapcsolat.feed.staging.StagingRepository;
import hu.kapcsolat.platform.i18n.Phrase;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** Reads the tables of one feed into the staging table, and leaves one row for each key. */
final class FeedStager {
    private final Feed feed;
    private final FeedLayout layout;
    private final List<FeedTable> tables;
    private final StagingRepository staging;
    private final RowChecker checker;
    private final RunningImport running;

    /** The columns that each table lacks, by its number. */
    private final List<List<FeedColumn>> absent = new ArrayList<>();

    private long rows;
    private long superseded;

    FeedStager(
            Feed feed, List<FeedTable> tables, StagingRepository staging, RowChecker checker, RunningImport running) {
        this.feed = feed;
        this.layout = feed.layout();
        this.tables = tables;
        this.staging = staging;
        this.checker = checker;
        this.running = running;
    }

    /** A column that a table lacks takes its value from an earlier table's row, or else from the stored one. */
    void stageValues() {
        read(layout);
        fillFromStored();
        if (staging.hasRepeatedKeys(layout)) {
            for (FeedColumn column : layout.values()) {
                running.errors(staging.contradictions(layout, column), this::place);
                List<Integer> having = tablesWith(column);
                if (!having.isEmpty() && having.size() < tables.size()) {
                    staging.fillFromEarlier(layout, column, having);
                }
            }
            if (running.isSound()) {
                running.slips(checker.find(feed.slips(true)), this::place);
                running.notices(checker.repeats(layout), this::place);
            }
            superseded = staging.dropSuperseded(layout);
        }
        boolean readWell = running.isSound();
        absent.stream()
                .flatMap(List::stream)
                .distinct()
                .filter(column -> column.isRequired() && readWell)
                .forEach(column -> running.errors(staging.lacking(column), this::place));
    }

    /** Stages copies of the stored rows whose keys the tables have. */
    void stageKeys() {
        read(layout.keysOnly());
        superseded = staging.dropSuperseded(layout);
        if (!feed.outlastsErasure()) {
            leaveOutErased();
        }
        running.notices(staging.dropUnknown(layout), this::place);
        staging.fillFromStored(layout, layout.values(), numbersOf(lacking -> true));
    }

    /** Leaves out the rows of erased customers, says so, and returns how many they were. */
    long leaveOutErased() {

        int dropped = staging.dropErased(feed);
        if (dropped > 0) {
            running.summarise(Phrase.of("import.summary.erased", layout.type().code(), dropped));
        }
        return dropped;
    }

    /** Returns the numbers of the tables that have the column. */
    List<Integer> tablesWith(FeedColumn column) {
        return numbersOf(lacking -> !lacking.contains(column));
    }

    /** Returns the columns, other than the key, that every table has. */
    List<FeedColumn> givenValues() {
        return layout.values().stream()
                .filter(column -> tablesWith(column).size() == absent.size())
                .toList();
    }

    long rows() {
        return rows;
    }

    long superseded() {
        return superseded;
    }

    Phrase place(Origin origin) {
        return ImportReport.line(tables.get(origin.table()).name(), origin.line());
    }

    private void read(FeedLayout wanted) {
        staging.create(layout);
        for (FeedTable table : tables) {
            int number = absent.size();
            long rowsBefore = rows;
            int errorsBefore = running.report.errorCount();
            absent.add(ReadAheadBuffer.inChunks(new FeedReader(table, wanted, running.report), chunk -> {
                staging.add(wanted, number, chunk);
                rows += chunk.size();
                running.report.update(Phrase.of("import.reading", layout.type().code(), rows));
            }));
            // Only a row can show that the table was meant as a correction.
            if (rows == rowsBefore && running.report.errorCount() == errorsBefore) {
                absent.get(number).stream()
                        .filter(FeedColumn::isRequired)
                        .forEach(column -> running.report.error(
                                ImportReport.column(ImportReport.line(table.name(), 1), column.name()),
                                Phrase.of("header.lacks")));
            }
        }
        running.report.update(Phrase.of("import.checking", layout.type().code()));
    }

    private void fillFromStored() {
        if (staging.overlapsStored(layout)) {
            for (List<FeedColumn> lacking : Set.copyOf(absent)) {
                List<FeedColumn> values =
                        lacking.stream().filter(layout.values()::contains).toList();
                if (!values.isEmpty()) {
                    staging.fillFromStored(layout, values, numbersOf(lacking::equals));
                }
            }
        }
    }

    private List<Integer> numbersOf(Predicate<List<FeedColumn>> lacking) {
        return IntStream.range(0, absent.size())
                .filter(number -> lacking.test(absent.get(number)))
                .boxed()
                .toList();
    }
}
