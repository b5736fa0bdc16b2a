package hu.kapcsolat.loyalty.ledger;

import static java.util.Objects.requireNonNullElse;

import hu.kapcsolat.customer.contract.UnitId;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/**
 * One line of the ledger. Its points are those of the lot it opened, plus those it moved in other lots, less its debt.
 *
 * @param debt how much it added to the account's debt; negative if it paid some off
 * @param waived the part of a correction that was not taken, because those points had expired unspent
 * @param reference the redemption that it belongs to
 * @param usableThrough the last day of the lot that it opened
 */
public record LedgerEntry(
        EntryId id,
        UnitId unit,
        EntryType type,
        LocalDate bookedOn,
        long points,
        long debt,
        long waived,
        @Nullable ScoreId score,
        @Nullable String reference,
        @Nullable LocalDate usableThrough) {

    /** Returns what a subscriber quotes it by. */
    public String label() {
        return requireNonNullElse(reference, id.toString());
    }

    /** Whether it changed the past. An opening entry has a reference only if it corrects an earlier one. */
    boolean isOfARepair() {
        return switch (type) {
            case CORRECTION, TRANSFER, REPAIR, REPAIR_BONUS, REPAIR_EXPIRY, REPAIR_FORFEIT, REPAIR_SPEND -> true;
            case OPENING -> reference != null;
            default -> false;
        };
    }
}
