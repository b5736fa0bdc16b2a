package hu.kapcsolat.feed.applying;

import hu.kapcsolat.feed.format.FeedColumn;
import hu.kapcsolat.feed.format.FeedLayout;
import hu.kapcsolat.feed.history.ReplacedRowRepository;
import hu.kapcsolat.feed.staging.Feed;
import hu.kapcsolat.feed.staging.StagingRepository;
import org.springframework.stereotype.Component;

/** Stores, removes or restores the staged rows of any feed, keeps what an undo needs, and notes what must be looked at again. */
@Component
public class FeedApplier {

    private final StagingRepository staging;
    private final ReplacedRowRepository replaced;
    private final PastChangeRepository pastChanges;
    private final PortalChangeReconciler portalChanges;
    private final UndatedValueService undated;
    private final DueBundleRepository dueBundles;

    FeedApplier(
            StagingRepository staging,
            ReplacedRowRepository replaced,
            PastChangeRepository pastChanges,
            PortalChangeReconciler portalChanges,
            UndatedValueService undated,
            DueBundleRepository dueBundles) {
        this.staging = staging;
        this.replaced = replaced;
        this.pastChanges = pastChanges;
        this.portalChanges = portalChanges;
        this.undated = undated;
        this.dueBundles = dueBundles;
    }

    public void store(Feed feed, int importId, boolean replacesRows) {
        if (replacesRows) {
            portalChanges.lock(feed.layout());
            replaced.keepStaged(importId, feed.layout());
        }
        replaced.keepFollowers(importId, feed, false);
        portalChanges.beforeMerge(feed.layout());
        pastChanges.record(feed, false);
        feed.store(importId, () -> staging.merge(feed.layout(), importId));
        feed.bundleHolders().ifPresent(dueBundles::mark);
    }

    /** The staged rows are copies of the stored ones. */
    public void remove(Feed feed, int importId) {
        replaced.keepStaged(importId, feed.layout());
        replaced.keepFollowers(importId, feed, true);
        delete(feed);
    }

    /** Puts back what an import changed beside the feeds' own rows, and returns how many values it had dated. */
    public int beginUndo(int importId) {
        replaced.loadFedRows(importId);
        int redated = undated.undo(importId);
        replaced.putBack(importId, "card", "kind", "expires", "stopped_on");
        replaced.putBack(importId, "card_order", "reason");
        return redated;
    }

    /** Stages the rows that the import changed or removed, as billing had sent them before, and returns how many there are. */
    public int stagePrevious(FeedLayout layout, int importId) {
        int rows = replaced.load(importId, layout.table());
        if (rows > 0) {
            staging.create(layout);
            replaced.stagePrevious(layout);
            portalChanges.lock(layout);
            portalChanges.stageAsFed(layout);
        }
        return rows;
    }

    public void restorePrevious(Feed feed) {
        FeedLayout layout = feed.layout();
        portalChanges.beforeRestore(layout);
        pastChanges.record(feed, false);
        feed.restore(() -> replaced.putBack(
                layout.table(), layout.values().stream().map(FeedColumn::stored).toList()));
        feed.bundleHolders().ifPresent(dueBundles::mark);
    }

    /** Stages the rows that the import added, and returns how many there are. */
    public int stageAdded(Feed feed, int importId) {
        staging.create(feed.layout());
        return replaced.stageAdded(importId, feed.layout()) - (feed.outlastsErasure() ? 0 : staging.dropErased(feed));
    }

    public void removeAdded(Feed feed) {
        delete(feed);
        portalChanges.afterAddedAreRemoved(feed.layout());
    }

    private void delete(Feed feed) {
        pastChanges.record(feed, true);
        feed.bundleHolders().ifPresent(dueBundles::mark);
        portalChanges.beforeRemoval(feed.layout());
        feed.remove(() -> staging.deleteStored(feed.layout()));
    }
}
