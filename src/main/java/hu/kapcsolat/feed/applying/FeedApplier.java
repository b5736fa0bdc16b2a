package hu.kapcsolat.feed.applying;

import hu.kapcsolat.bundle.watch.BundleWatcher;
import hu.kapcsolat.feed.format.FeedLayout;
import hu.kapcsolat.feed.format.FeedType;
import hu.kapcsolat.feed.staging.StagingRepository;
import org.springframework.stereotype.Component;

/** Stores the staged rows, and does all that must follow from them. */
@Component
public class FeedApplier {

    private final StagingRepository staging;
    private final PastChangeRepository pastChanges;
    private final PortalChangeReconciler portalChanges;
    private final BundleMergeRepository bundles;
    private final OpeningStateImporter openingState;
    private final BundleWatcher watcher;

    FeedApplier(
            StagingRepository staging,
            PastChangeRepository pastChanges,
            PortalChangeReconciler portalChanges,
            BundleMergeRepository bundles,
            OpeningStateImporter openingState,
            BundleWatcher watcher) {
        this.staging = staging;
        this.pastChanges = pastChanges;
        this.portalChanges = portalChanges;
        this.bundles = bundles;
        this.openingState = openingState;
        this.watcher = watcher;
    }

    public void apply(FeedLayout layout) {
        beforeMerge(layout.type());
        staging.merge(layout);
        afterMerge(layout.type());
    }

    /** Tells the members of bundles that have changed. If this is cut short, the portal picks up the rest. */
    public void afterCommit() {
        watcher.checkDue();
    }

    /** Does what needs the stored rows' old values. */
    private void beforeMerge(FeedType type) {
        portalChanges.beforeMerge(type);
        switch (type) {
            case CHARGES -> pastChanges.recordLateCharges();
            case CONTRACTS -> {
                bundles.dropRenumbered();
                pastChanges.recordFormerParents();
            }
            case BUNDLES -> bundles.dateChanges();
            default -> {}
        }
    }

    private void afterMerge(FeedType type) {
        portalChanges.afterMerge(type);
        switch (type) {
            case BUNDLES -> bundles.listMembers();
            case LEVELS -> openingState.carryLevels();
            case POINTS -> openingState.carryPoints();
            default -> {}
        }
        bundles.markDue(type);
    }
}
