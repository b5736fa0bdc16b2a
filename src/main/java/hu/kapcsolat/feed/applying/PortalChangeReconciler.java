package hu.kapcsolat.feed.applying;

import static java.util.stream.Collectors.toMap;

import hu.kapcsolat.feed.format.FeedType;
import org.springframework.stereotype.Component;

/**
 * Decides between a change made in the portal and the feed. The change stands until the feed brings a new value for
 * that field.
 */
@Component
class PortalChangeReconciler {

    private final PortalChangeRepository changes;

    PortalChangeReconciler(PortalChangeRepository changes) {
        this.changes = changes;
    }

    void beforeMerge(FeedType type) {
        switch (type) {
            case CUSTOMERS -> {
                changes.moveCardAddresses();
                changes.dropOverruled(type, "customer_id", "email", "address");
            }
            case CONTRACTS -> {
                changes.dropOverruled(type, "contract_id", "ended_on");
                mergeSettings();
            }
            case PLANS -> changes.dropOverruled(type, "contract_id, since", "term_ends_on");
            case REGISTRATIONS ->
                changes.dropOverruled(type, "customer_id, with_customer_id", "declared_on", "card_address");
            case OFFERS -> changes.mergeOffers();
            default -> {}
        }
    }

    /** An undo brings no new value, so it overrules nothing. It only takes back what had followed the feed. */
    void beforeRestore(FeedType type) {
        switch (type) {
            case CUSTOMERS -> changes.moveCardAddressesBack();
            case CONTRACTS -> mergeSettings();
            default -> {}
        }
    }

    void afterMerge(FeedType type) {
        if (type == FeedType.PLANS) {
            changes.carryMovedTermEnds();
        }
    }

    /**
     * Each setting is a field of its own, so that a new barring from billing does not bring back a consent that was
     * withdrawn here.
     */
    private void mergeSettings() {
        changes.saveSettings(changes.findSettingsConflicts().stream()
                .collect(toMap(
                        PortalChangeRepository.SettingsConflict::contractId,
                        conflict -> conflict.inPortal().following(conflict.fedBefore(), conflict.fedNow()))));
    }
}
