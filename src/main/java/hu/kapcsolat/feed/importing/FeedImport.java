package hu.kapcsolat.feed.importing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import hu.kapcsolat.feed.applying.FeedApplier;
import hu.kapcsolat.feed.applying.PortalChangeReconciler;
import hu.kapcsolat.feed.applying.UndatedValueService;
import hu.kapcsolat.feed.checking.RowChecker;
import hu.kapcsolat.feed.format.FaultyFeedException;
import hu.kapcsolat.feed.format.FeedLayout;
import hu.kapcsolat.feed.format.FeedType;
import hu.kapcsolat.feed.format.ImportReport;
import hu.kapcsolat.feed.history.ImportKind;
import hu.kapcsolat.feed.history.ImportRun;
import hu.kapcsolat.feed.history.ImportRunRepository;
import hu.kapcsolat.feed.reading.FeedFileFinder;
import hu.kapcsolat.feed.reading.FeedReader;
import hu.kapcsolat.feed.reading.FeedTable;
import hu.kapcsolat.feed.reading.ReadAheadBuffer;
import hu.kapcsolat.feed.staging.Feed;
import hu.kapcsolat.feed.staging.FeedRegistry;
import hu.kapcsolat.feed.staging.StagingRepository;
import hu.kapcsolat.platform.Fingerprints;
import hu.kapcsolat.platform.Progress;
import hu.kapcsolat.platform.i18n.Phrase;
import hu.kapcsolat.platform.job.JobType;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.stream.LongStream;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.stereotype.Component;

/**
 * Runs {@code import} and {@code import --remove}. It takes the feeds in order, and reads, stages, checks and applies
 * each.
 */
@Component
public class FeedImport {
    public static final JobType JOB = new JobType("import");
    public static final JobType REMOVAL = new JobType("removal");
    public static final String ENCODING_PROPERTY = "kapcsolat.feed-encoding";

    private final ImportRunner runner;
    private final Charset usualEncoding;
    private final StagingRepository staging;
    private final ImportRunRepository runs;
    private final FeedApplier applier;
    private final PortalChangeReconciler portalChanges;
    private final UndatedValueService undated;
    private final FeedRegistry feeds;
    private final RowChecker checker;
    private final SecretsImport secrets;

    FeedImport(
            ImportRunner runner,
            StagingRepository staging,
            ImportRunRepository runs,
            FeedApplier applier,
            PortalChangeReconciler portalChanges,
            UndatedValueService undated,
            @Value("${" + ENCODING_PROPERTY + ":}") String encoding,
            FeedRegistry feeds,
            RowChecker checker,
            SecretsImport secrets) {
        this.usualEncoding = encoding.isBlank() ? UTF_8 : Charset.forName(encoding.strip());
        this.runner = runner;
        this.staging = staging;
        this.runs = runs;
        this.applier = applier;
        this.portalChanges = portalChanges;
        this.undated = undated;
        this.feeds = feeds;
        this.checker = checker;
        this.secrets = secrets;
    }

    public void run(List<Path> paths, Progress progress) {
        run(FeedFiles.of(paths), ImportOptions.USUAL, progress);
    }

    public void run(FeedFiles files, ImportOptions options, Progress progress) {
        AtomicBoolean hasSecrets = new AtomicBoolean();
        runner.run(
                ImportKind.IMPORT,
                files.names(),
                options,
                progress,
                running -> withTables(files, running, tables -> {
                    // Once a customer or contract row has failed, every row that names it would only repeat that fault.
                    boolean targetsAreStored = true;
                    List<FeedTable> secret = tables.remove(FeedType.SECRETS);
                    for (FeedType type : tables.keySet()) {
                        store(feeds.of(type), requireNonNull(tables.get(type)), options, targetsAreStored, running);
                        targetsAreStored &= running.isSound() || !feeds.isReferredTo(type);
                    }
                    if (secret != null && running.isSound()) {
                        // It counts as a change, so that an undo does not reach past it to an import that was sound.
                        long rows = secrets.check(secret, running);
                        runs.addCount(running.id, FeedType.SECRETS, rows, 0);
                        running.countChanged(rows);
                        hasSecrets.set(true);
                    }
                }));
        if (hasSecrets.get() && !options.dryRun()) {
            try (FeedFileFinder finder = finder(files, unread())) {
                secrets.store(
                        requireNonNull(finder.find(files.base(), files.paths()).get(FeedType.SECRETS)), progress);
            }
        }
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
                        tables -> new TreeMap<>(tables.headMap(FeedType.SECRETS))
                                .descendingMap()
                                .forEach((type, named) -> remove(feeds.of(type), named, running))));
    }

    /** Returns the keys of the rows that can be read in the files, whatever else is wrong with them. */
    public Fingerprints keysOf(FeedFiles files) {
        LongStream.Builder keys = LongStream.builder();
        ImportReport unread = unread();
        try (FeedFileFinder finder = finder(files, unread)) {
            finder.find(files.base(), files.paths())
                    .forEach((type, tables) -> tables.forEach(table -> ReadAheadBuffer.inChunks(
                            new FeedReader(table, layoutOf(type).keysOnly(), unread),
                            rows -> rows.forEach(row -> keys.add(Fingerprints.of(type.code() + row.values()))))));
        } catch (FaultyFeedException tooManyFaults) {
            // The keys that were read by then are all that is known.
        }
        return new Fingerprints(keys.build());
    }

    /** Whether the files may hold passwords or PINs, and so must not be kept. */
    public boolean holdSecrets(FeedFiles files) {
        try (FeedFileFinder finder = finder(files, unread())) {
            return files.paths().stream()
                            .anyMatch(path -> FeedType.named(String.valueOf(path.getFileName()))
                                    .equals(Optional.of(FeedType.SECRETS)))
                    || finder.find(files.base(), files.paths()).containsKey(FeedType.SECRETS);
        } catch (FaultyFeedException tooManyFaults) {
            return false;
        }
    }

    private FeedLayout layoutOf(FeedType type) {
        return type == FeedType.SECRETS ? secrets.layout() : feeds.of(type).layout();
    }

    private static ImportReport unread() {
        return new ImportReport(Progress.SILENT, new Fingerprints(LongStream.empty()));
    }

    private FeedFileFinder finder(FeedFiles files, ImportReport report) {
        return new FeedFileFinder(this::layoutOf, requireNonNullElse(files.encoding(), usualEncoding), report);
    }

    private void withTables(
            FeedFiles files, RunningImport running, Consumer<SortedMap<FeedType, List<FeedTable>>> work) {
        try (FeedFileFinder finder = finder(files, running.report)) {
            SortedMap<FeedType, List<FeedTable>> tables = finder.find(files.base(), files.paths());
            running.report.refuseIfAnyError();
            work.accept(tables);
        }
    }

    private void store(Feed feed, List<FeedTable> tables, ImportOptions options, boolean check, RunningImport running) {
        FeedLayout layout = feed.layout();
        FeedType type = feed.type();
        FeedStager stager = new FeedStager(feed, tables, staging, checker, running);
        stager.stageValues();
        if (options.complete() && running.isSound()) {
            checker.missingRows(feed).ifPresent(missing -> running.report.notice(Phrase.text(type.code()), missing));
        }
        long erased = stager.leaveOutErased();
        long removedInPortal = portalChanges.dropRemoved(layout, stager.givenValues());
        long known = staging.overlapsStored(layout) ? staging.countKnown(layout) : 0;
        long redated = known == 0 || !running.isSound() ? 0 : undated.record(layout, stager::tablesWith, running.id);
        long changed = known == 0 ? 0 : known - staging.dropUnchanged(layout);
        long unchanged = known - changed + removedInPortal;
        long added = stager.rows() - stager.superseded() - erased - changed - unchanged;
        if (check) {
            running.errors(checker.errors(feed), stager::place);
        }
        if (running.isSound()) {
            running.summarise(Phrase.of(
                    "import.summary", type.code(), stager.rows(), added, changed, unchanged, stager.superseded()));
            if (redated > 0) {
                running.summarise(Phrase.of("import.column.redated", redated));
            }
            running.countChanged(added + changed + redated);
            runs.addCount(running.id, type, stager.rows(), added);
            running.notices(checker.notices(feed), stager::place);
            running.report.update(Phrase.of("import.storing", type.code()));
            List<String> digests = tables.stream().map(FeedTable::digest).toList();
            if (changed > 0) {
                List<StagingRepository.ColumnChange> changes = staging.changesByColumn(layout);
                running.summariseColumns(changes);
                running.slips(checker.find(feed.slips(false)), stager::place);
                questionClearing(layout, changes, running);
                questionOldFiles(layout, tables, digests, running);
            }
            runs.addFiles(running.id, digests);
            applier.store(feed, running.id, changed > 0);
            running.notices(checker.find(feed.noticesOnceStored()), stager::place);
        }
        staging.drop();
    }

    private void questionClearing(
            FeedLayout layout, List<StagingRepository.ColumnChange> changes, RunningImport running) {
        for (StagingRepository.ColumnChange change : changes) {
            if (checker.clearsTooMany(layout, change)) {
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
            long rows = imported == null ? 0 : checker.rowsChangedBy(layout, table);
            if (imported != null && rows > 0) {
                running.slip(tables.get(table).name(), Phrase.of("import.slip.old-file", imported, rows));
            }
        }
    }

    private void remove(Feed feed, List<FeedTable> tables, RunningImport running) {
        FeedStager stager = new FeedStager(feed, tables, staging, checker, running);
        stager.stageKeys();

        running.errors(checker.find(feed.dependants()), stager::place);
        // The rows that have to stay would make the next feeds report them again.
        running.report.refuseIfAnyError();
        long removed = staging.countKnown(feed.layout());
        running.summarise(Phrase.of("import.summary.removal", feed.type().code(), stager.rows(), removed));
        running.countChanged(removed);
        applier.remove(feed, running.id);
        staging.drop();
    }
}
