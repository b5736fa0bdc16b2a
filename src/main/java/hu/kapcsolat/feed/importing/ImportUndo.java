package hu.kapcsolat.feed.importing;

import hu.kapcsolat.feed.applying.FeedApplier;
import hu.kapcsolat.feed.applying.PastChangeRepository;
import hu.kapcsolat.feed.checking.RowChecker;
import hu.kapcsolat.feed.feedtype.BundlesFeed;
import hu.kapcsolat.feed.format.FeedLayout;
import hu.kapcsolat.feed.format.FeedType;
import hu.kapcsolat.feed.history.ImportKind;
import hu.kapcsolat.feed.history.ImportRun;
import hu.kapcsolat.feed.history.ImportRunRepository;
import hu.kapcsolat.feed.history.ImportState;
import hu.kapcsolat.feed.staging.Feed;
import hu.kapcsolat.feed.staging.FeedRegistry;
import hu.kapcsolat.feed.staging.RowFinding;
import hu.kapcsolat.feed.staging.StagingRepository;
import hu.kapcsolat.platform.Progress;
import hu.kapcsolat.platform.RefusalException;
import hu.kapcsolat.platform.i18n.Phrase;
import hu.kapcsolat.platform.job.JobType;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.springframework.stereotype.Component;

/**
 * Runs {@code import --undo}. It restores the rows that the latest import changed or removed, and removes those that it
 * added. Both pass the checks that a file's rows would.
 */
@Component
public class ImportUndo {
    public static final JobType JOB = new JobType("undo");

    private final ImportRunner runner;
    private final ImportRunRepository runs;
    private final StagingRepository staging;
    private final PastChangeRepository pastChanges;
    private final FeedApplier applier;
    private final FeedRegistry feeds;
    private final RowChecker checker;
    private final BundlesFeed bundles;

    ImportUndo(
            ImportRunner runner,
            ImportRunRepository runs,
            StagingRepository staging,
            PastChangeRepository pastChanges,
            FeedApplier applier,
            FeedRegistry feeds,
            RowChecker checker,
            BundlesFeed bundles) {
        this.runner = runner;
        this.runs = runs;
        this.staging = staging;
        this.pastChanges = pastChanges;
        this.applier = applier;
        this.feeds = feeds;
        this.checker = checker;
        this.bundles = bundles;
    }

    public void run(ImportOptions options, Progress progress) {
        runner.run(ImportKind.UNDO, latest().files(), options, progress, running -> undo(latest(), running));
    }

    /** Only one step back is kept, so a repeated command cannot take back a sound import. */
    private ImportRun latest() {
        ImportRun latest = runs.findLatestChange().orElseThrow(() -> new RefusalException(Phrase.of("undo.none")));
        if (latest.state() == ImportState.UNDONE) {
            throw new RefusalException(Phrase.of("undo.again", latest.title()));
        }
        return latest;
    }

    private void undo(ImportRun target, RunningImport running) {
        int id = target.id();
        running.summarise(Phrase.of("undo.target", target.title(), target.startedAt()));
        runs.findLastImport(FeedType.SECRETS)
                .filter(last -> last.run().id() == id)
                .ifPresent(secrets -> {
                    if (secrets.rows() == target.changedRows()) {
                        throw new RefusalException(Phrase.of("undo.only-secrets", target.title()));
                    }
                    running.summarise(Phrase.of("undo.secrets-stay"));
                });
        long redated = applier.beginUndo(id);
        feeds.all().forEach(feed -> restore(id, feed, running));
        bundles.restoreMembers(id)
                .forEach(bundle -> running.report.notice(Phrase.text(bundle), Phrase.of("undo.members-kept")));
        runs.findFeedsAddedTo(id).stream()
                .sorted(Comparator.reverseOrder())
                .forEach(type -> removeAdded(id, feeds.of(type), running));
        running.countChanged(running.changedRows() == 0 ? redated : 0);
        pastChanges.forget(target);
        runs.markUndone(id);
    }

    private void restore(int importId, Feed feed, RunningImport running) {
        FeedLayout layout = feed.layout();
        int rows = applier.stagePrevious(layout, importId);
        if (rows == 0) {
            return;
        }
        refuse(checker.errors(feed), feed);

        running.summarise(Phrase.of("undo.restored", layout.type().code(), rows));
        running.summariseColumns(staging.changesByColumn(layout));
        running.countChanged(rows);
        applier.restorePrevious(feed);
        staging.drop();
    }

    private void removeAdded(int importId, Feed feed, RunningImport running) {
        int rows = applier.stageAdded(feed, importId);
        refuse(checker.find(feed.dependants()), feed);
        running.summarise(Phrase.of("undo.removed", feed.type().code(), rows));
        running.countChanged(rows);
        applier.removeAdded(feed);
        staging.drop();
    }

    private static void refuse(List<RowFinding> violations, Feed feed) {
        if (!violations.isEmpty()) {
            Stream<Phrase> causes = violations.stream()
                    .map(row -> Phrase.of("format.labelled", feed.type().code(), row.text()));
            throw new RefusalException(Phrase.lines(
                    Stream.concat(causes, Stream.of(Phrase.of("undo.refused"))).toList()));
        }
    }
}
