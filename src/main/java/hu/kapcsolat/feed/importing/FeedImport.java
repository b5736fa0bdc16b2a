package hu.kapcsolat.feed.importing;

import static java.util.Objects.requireNonNull;

import hu.kapcsolat.feed.applying.FeedApplier;
import hu.kapcsolat.feed.applying.PortalChangeReconciler;
import hu.kapcsolat.feed.applying.UndatedValueService;
import hu.kapcsolat.feed.checking.RemovalCheckRepository;
import hu.kapcsolat.feed.checking.RowCheckRepository;
import hu.kapcsolat.feed.checking.RowNoticeFinder;
import hu.kapcsolat.feed.checking.SlipFinder;
import hu.kapcsolat.feed.format.FeedLayout;
import hu.kapcsolat.feed.format.FeedLayoutCatalogue;
import hu.kapcsolat.feed.format.FeedType;
import hu.kapcsolat.feed.format.ImportReport;
import hu.kapcsolat.feed.history.ImportKind;
import hu.kapcsolat.feed.history.ImportRun;
import hu.kapcsolat.feed.history.ImportRunRepository;
import hu.kapcsolat.feed.history.ReplacedRowRepository;
import hu.kapcsolat.feed.reading.FeedFileFinder;
import hu.kapcsolat.feed.reading.FeedTable;
import hu.kapcsolat.feed.staging.StagingRepository;
import hu.kapcsolat.platform.Progress;
import hu.kapcsolat.platform.i18n.Phrase;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.springframework.stereotype.Component;

/**
 * Runs {@code import} and {@code import --remove}. It takes the feeds in order, and reads, stages, checks and applies
 * each.
 */
@Component
public class FeedImport {
    private final ImportRunner runner;
    private final FeedLayoutCatalogue layouts;
    private final StagingRepository staging;
    private final RowCheckRepository checks;
    private final RemovalCheckRepository removalChecks;
    private final RowNoticeFinder notices;
    private final ReplacedRowRepository replaced;
    private final ImportRunRepository runs;
    private final FeedApplier applier;
    private final SlipFinder slips;
    private final PortalChangeReconciler portalChanges;
    private final UndatedValueService undated;

    FeedImport(
            ImportRunner runner,
            FeedLayoutCatalogue layouts,
            StagingRepository staging,
            RowCheckRepository checks,
            RemovalCheckRepository removalChecks,
            RowNoticeFinder notices,
            ReplacedRowRepository replaced,
            ImportRunRepository runs,
            FeedApplier applier,
            SlipFinder slips,
            PortalChangeReconciler portalChanges,
            UndatedValueService undated) {
        this.runner = runner;
        this.layouts = layouts;
        this.staging = staging;
        this.checks = checks;
        this.removalChecks = removalChecks;
        this.notices = notices;
        this.replaced = replaced;
        this.runs = runs;
        this.applier = applier;
        this.slips = slips;
        this.portalChanges = portalChanges;
        this.undated = undated;
    }

    public void run(List<Path> paths, Progress progress) {
        run(FeedFiles.of(paths), ImportOptions.USUAL, progress);
    }

    public void run(FeedFiles files, ImportOptions options, Progress progress) {
        runner.run(
                ImportKind.IMPORT,
                files.names(),
                options,
                progress,
                running -> withTables(files, running, tables -> {
                    // Once a customer or contract row has failed, every row that names it would only repeat that fault.
                    boolean targetsAreStored = true;
                    for (FeedType type : tables.keySet()) {
                        store(layouts.of(type), requireNonNull(tables.get(type)), options, targetsAreStored, running);
                        targetsAreStored &=
                                running.isSound() || (type != FeedType.CUSTOMERS && type != FeedType.CONTRACTS);
                    }
                }));
    }

    /** Takes the feeds last first, so that a row can go together with those that name it. */
    public void remove(FeedFiles files, ImportOptions options, Progress progress) {
        runner.run(
                ImportKind.REMOVAL,
                files.names(),
                options,
                progress,
                running -> withTables(
                        files,
                        running,
                        tables -> new TreeMap<>(tables)
                                .descendingMap()
                                .forEach((type, named) -> remove(layouts.of(type), named, running))));
    }

    private void withTables(
            FeedFiles files, RunningImport running, Consumer<SortedMap<FeedType, List<FeedTable>>> work) {
        try (FeedFileFinder finder = new FeedFileFinder(layouts::of, running.report)) {
            SortedMap<FeedType, List<FeedTable>> tables = finder.find(files.base(), files.paths());
            running.report.refuseIfAnyError();
            work.accept(tables);
        }
    }

    private void store(
            FeedLayout layout, List<FeedTable> tables, ImportOptions options, boolean check, RunningImport running) {
        FeedType type = layout.type();
        FeedStager feed = new FeedStager(layout, tables, staging, notices, running, slips);
        feed.stageValues();
        if (options.complete() && running.isSound()) {
            notices.ofMissingRows(layout)
                    .ifPresent(missing -> running.report.notice(Phrase.text(type.code()), missing));
        }
        long erased = feed.leaveOutErased();
        long removedInPortal = portalChanges.dropRemoved(layout, feed.givenValues());
        long known = staging.overlapsStored(layout) ? staging.countKnown(layout) : 0;
        long redated = known == 0 || !running.isSound() ? 0 : undated.record(layout, feed::tablesWith, running.id);
        long changed = known == 0 ? 0 : known - staging.dropUnchanged(layout);
        long unchanged = known - changed + removedInPortal;
        long added = feed.rows() - feed.superseded() - erased - changed - unchanged;
        if (check) {
            running.errors(checks.findViolations(layout), feed::place);
        }
        if (running.isSound()) {
            running.summarise(Phrase.of(
                    "import.summary", type.code(), feed.rows(), added, changed, unchanged, feed.superseded()));
            if (redated > 0) {
                running.summarise(Phrase.of("import.column.redated", redated));
            }
            running.countChanged(added + changed + redated);
            runs.addCount(running.id, type, feed.rows(), added);
            running.notices(notices.beforeStoring(layout), feed::place);
            running.report.update(Phrase.of("import.storing", type.code()));
            List<String> digests = tables.stream().map(FeedTable::digest).toList();
            if (changed > 0) {
                List<StagingRepository.ColumnChange> changes = staging.changesByColumn(layout);
                running.summariseColumns(changes);
                running.slips(slips.replacedBills(layout, false), feed::place);
                questionClearing(layout, changes, running);
                questionOldFiles(layout, tables, digests, running);
                portalChanges.lock(layout);
                replaced.keepStaged(running.id, layout);
            }
            runs.addFiles(running.id, digests);
            replaced.keepFollowers(running.id, layout, false);
            applier.store(layout, running.id);
            running.notices(notices.afterStoring(type), feed::place);
        }
        staging.drop();
    }

    private void questionClearing(
            FeedLayout layout, List<StagingRepository.ColumnChange> changes, RunningImport running) {
        for (StagingRepository.ColumnChange change : changes) {
            if (slips.clearsTooMany(layout, change)) {
                running.slip(
                        ImportReport.column(
                                Phrase.text(layout.type().code()),
                                change.column().name()),
                        Phrase.of("import.slip.cleared", change.cleared()));
            }
        }
    }

    /** A file that has been imported changes nothing the second time, unless later values have come since. */
    private void questionOldFiles(
            FeedLayout layout, List<FeedTable> tables, List<String> digests, RunningImport running) {
        for (int table = 0; table < tables.size(); table++) {
            Instant imported = runs.findImportOf(digests.get(table))
                    .map(ImportRun::startedAt)
                    .orElse(null);
            long rows = imported == null ? 0 : slips.rowsChangedBy(layout, table);
            if (imported != null && rows > 0) {
                running.slip(tables.get(table).name(), Phrase.of("import.slip.old-file", imported, rows));
            }
        }
    }

    private void remove(FeedLayout layout, List<FeedTable> tables, RunningImport running) {
        FeedStager feed = new FeedStager(layout, tables, staging, notices, running, slips);
        feed.stageKeys();

        running.errors(removalChecks.findViolations(layout.type()), feed::place);
        // The rows that have to stay would make the next feeds report them again.
        running.report.refuseIfAnyError();
        long removed = staging.countKnown(layout);
        running.summarise(Phrase.of("import.summary.removal", layout.type().code(), feed.rows(), removed));
        running.countChanged(removed);
        replaced.keepStaged(running.id, layout);
        replaced.keepFollowers(running.id, layout, true);
        applier.remove(layout);
        staging.drop();
    }
}
