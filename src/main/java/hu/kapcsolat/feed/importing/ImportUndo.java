package hu.kapcsolat.feed.importing;

import hu.kapcsolat.feed.applying.FeedApplier;
import hu.kapcsolat.feed.applying.PastChangeRepository;
import hu.kapcsolat.feed.applying.PortalChangeReconciler;
import hu.kapcsolat.feed.applying.UndatedValueService;
import hu.kapcsolat.feed.checking.RemovalCheckRepository;
import hu.kapcsolat.feed.checking.RowCheckRepository;
import hu.kapcsolat.feed.format.FeedLayout;
import hu.kapcsolat.feed.format.FeedLayoutCatalogue;
import hu.kapcsolat.feed.format.FeedType;
import hu.kapcsolat.feed.history.ImportKind;
import hu.kapcsolat.feed.history.ImportRun;
import hu.kapcsolat.feed.history.ImportRunRepository;
import hu.kapcsolat.feed.history.ImportState;
import hu.kapcsolat.feed.history.ReplacedRowRepository;
import hu.kapcsolat.feed.staging.RowFinding;
import hu.kapcsolat.feed.staging.StagingRepository;
import hu.kapcsolat.loyalty.scoring.ClosedMonthRepository;
import hu.kapcsolat.platform.Progress;
import hu.kapcsolat.platform.RefusalException;
import hu.kapcsolat.platform.i18n.Phrase;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.springframework.stereotype.Component;

/**
 * Runs {@code import --undo}. It restores the rows that the latest import changed or removed, and removes those that it
 * added. Both pass the checks that a file's rows would.
 */
@Component
public class ImportUndo {
    private final ImportRunner runner;
    private final ImportRunRepository runs;
    private final ReplacedRowRepository replaced;
    private final FeedLayoutCatalogue layouts;
    private final StagingRepository staging;
    private final RowCheckRepository checks;
    private final RemovalCheckRepository removalChecks;
    private final PastChangeRepository pastChanges;
    private final ClosedMonthRepository closedMonths;
    private final FeedApplier applier;
    private final PortalChangeReconciler portalChanges;
    private final UndatedValueService undated;

    ImportUndo(
            ImportRunner runner,
            ImportRunRepository runs,
            ReplacedRowRepository replaced,
            FeedLayoutCatalogue layouts,
            StagingRepository staging,
            RowCheckRepository checks,
            RemovalCheckRepository removalChecks,
            PastChangeRepository pastChanges,
            ClosedMonthRepository closedMonths,
            FeedApplier applier,
            PortalChangeReconciler portalChanges,
            UndatedValueService undated) {
        this.runner = runner;
        this.runs = runs;
        this.replaced = replaced;
        this.layouts = layouts;
        this.staging = staging;
        this.checks = checks;
        this.removalChecks = removalChecks;
        this.pastChanges = pastChanges;
        this.closedMonths = closedMonths;
        this.applier = applier;
        this.portalChanges = portalChanges;
        this.undated = undated;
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
        replaced.loadFedRows(id);
        long redated = undated.undo(id);
        replaced.putBack(id, "card", "kind", "expires", "stopped_on");
        replaced.putBack(id, "card_order", "reason");
        Arrays.stream(FeedType.values()).forEach(type -> restore(id, layouts.of(type), running));
        applier.restoreBundleMembers(id)
                .forEach(bundle -> running.report.notice(Phrase.text(bundle), Phrase.of("undo.members-kept")));
        runs.findFeedsAddedTo(id).stream()
                .sorted(Comparator.reverseOrder())
                .forEach(type -> removeAdded(id, layouts.of(type), running));
        running.countChanged(running.changedRows() == 0 ? redated : 0);
        // If no close has seen the import, the closed months are again just as they were closed.
        if (Objects.equals(target.closedThrough(), closedMonths.lastFinished().orElse(null))) {
            pastChanges.forget(id);
        }
        runs.markUndone(id);
    }

    private void restore(int importId, FeedLayout layout, RunningImport running) {
        int rows = replaced.load(importId, layout.type().table());
        if (rows == 0) {
            return;
        }
        staging.create(layout);
        replaced.stagePrevious(layout);
        portalChanges.lock(layout);
        portalChanges.stageAsFed(layout);
        refuse(checks.findViolations(layout), layout);

        running.summarise(Phrase.of("undo.restored", layout.type().code(), rows));
        running.summariseColumns(staging.changesByColumn(layout));
        running.countChanged(rows);
        applier.restore(layout);
        staging.drop();
    }

    private void removeAdded(int importId, FeedLayout layout, RunningImport running) {
        staging.create(layout);
        int rows = replaced.stageAdded(importId, layout);
        if (layout.type() != FeedType.REGISTRATIONS) {
            rows -= staging.dropErased(layout);
        }
        refuse(removalChecks.findViolations(layout.type()), layout);
        running.summarise(Phrase.of("undo.removed", layout.type().code(), rows));
        running.countChanged(rows);
        applier.remove(layout);
        portalChanges.afterAddedAreRemoved(layout);
        staging.drop();
    }

    private static void refuse(List<RowFinding> violations, FeedLayout layout) {
        if (!violations.isEmpty()) {
            Stream<Phrase> causes = violations.stream()
                    .map(row -> Phrase.of("format.labelled", layout.type().code(), row.text()));
            throw new RefusalException(Phrase.lines(
                    Stream.concat(causes, Stream.of(Phrase.of("undo.refused"))).toList()));
        }
    }
}
