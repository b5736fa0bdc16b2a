package hu.kapcsolat.feed.applying;

import hu.kapcsolat.customer.household.RegistrationService;
import hu.kapcsolat.feed.format.FeedColumn;
import hu.kapcsolat.feed.format.FeedLayout;
import hu.kapcsolat.feed.format.FeedType;
import hu.kapcsolat.feed.history.ReplacedRowRepository;
import hu.kapcsolat.feed.staging.StagingRepository;
import hu.kapcsolat.loyalty.repair.RegroupingService;
import java.util.List;
import org.springframework.stereotype.Component;

/** Stores, removes or restores the staged rows, and does all that must follow from that. */
@Component
public class FeedApplier {
    private final StagingRepository staging;
    private final ReplacedRowRepository replaced;
    private final PastChangeRepository pastChanges;
    private final PortalChangeReconciler portalChanges;
    private final BundleMergeRepository bundles;
    private final LeftoverRepository leftovers;
    private final OpeningStateImporter openingState;
    private final RegistrationService registrations;
    private final RegroupingService regrouping;
    private final ReleasedNumberRepository numbers;

    FeedApplier(
            StagingRepository staging,
            ReplacedRowRepository replaced,
            PastChangeRepository pastChanges,
            PortalChangeReconciler portalChanges,
            BundleMergeRepository bundles,
            LeftoverRepository leftovers,
            OpeningStateImporter openingState,
            RegistrationService registrations,
            RegroupingService regrouping,
            ReleasedNumberRepository numbers) {
        this.staging = staging;
        this.replaced = replaced;
        this.pastChanges = pastChanges;
        this.portalChanges = portalChanges;
        this.bundles = bundles;
        this.leftovers = leftovers;
        this.openingState = openingState;
        this.registrations = registrations;
        this.regrouping = regrouping;
        this.numbers = numbers;
    }

    public void store(FeedLayout layout, int importId) {
        FeedType type = layout.type();
        portalChanges.beforeMerge(layout);
        beforeStoring(layout);
        switch (type) {
            case CONTRACTS -> bundles.dropRenumbered();
            case BUNDLES -> bundles.dateChanges();
            default -> {}
        }
        staging.merge(layout, importId);
        portalChanges.afterMerge(layout, importId);
        if (type == FeedType.BUNDLES) {
            bundles.listMembers();
        }
        afterStoring(type, false);
    }

    /** The staged rows are those of the table {@code previous}, as an import found them. */
    public void restore(FeedLayout layout) {
        FeedType type = layout.type();
        portalChanges.beforeRestore(layout);
        beforeStoring(layout);
        replaced.putBack(
                type.table(), layout.values().stream().map(FeedColumn::stored).toList());
        afterStoring(type, true);
        switch (type) {
            case REGISTRATIONS -> regroup();
            case LEVELS -> leftovers.deleteUnusedCards();
            default -> {}
        }
    }

    /** The staged rows are copies of the stored ones. */
    public void remove(FeedLayout layout) {
        FeedType type = layout.type();
        pastChanges.record(layout, true);
        bundles.markDue(type);
        portalChanges.beforeRemoval(layout);
        leftovers.delete(type);
        if (type == FeedType.CONTRACTS) {
            numbers.release(true);
        }
        staging.deleteStored(layout);
        switch (type) {
            case REGISTRATIONS -> regroup();
            case LEVELS -> {
                openingState.afterRemovingLevels();
                leftovers.deleteUnusedCards();
            }
            case POINTS -> openingState.book(type);
            default -> {}
        }
    }

    /**
     * Gives back their members to the bundles that the import changed. It returns the IDs of those that keep theirs,
     * having been changed in the portal since.
     */
    public List<String> restoreBundleMembers(int importId) {
        if (replaced.load(importId, "bundle_order") == 0) {
            return List.of();
        }
        List<String> kept = bundles.clearMembersOfPrevious();
        replaced.load(importId, "bundle_member");
        bundles.dropPreviousOfKept();
        replaced.putBack("bundle_member", List.of("position"));
        return kept;
    }

    private void beforeStoring(FeedLayout layout) {
        pastChanges.record(layout, false);
        if (layout.type() == FeedType.CONTRACTS) {
            pastChanges.recordFormerParents();
            numbers.release(false);
        } else if (layout.type() == FeedType.LEVELS) {
            openingState.beforeStoringLevels();
        }
    }

    private void afterStoring(FeedType type, boolean restored) {
        switch (type) {
            case CUSTOMERS, REGISTRATIONS -> registrations.screen();
            case CONTRACTS -> numbers.regain();
            case BUNDLES -> bundles.watch();
            case LEVELS, POINTS -> openingState.book(type);
            default -> {}
        }
        pastChanges.recordLateRegistrations(type, restored && type == FeedType.REGISTRATIONS);
        bundles.markDue(type);
    }

    private void regroup() {
        staging.forEachChunk("customer_id", regrouping::regroup);
    }
}
