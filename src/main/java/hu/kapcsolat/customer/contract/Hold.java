package hu.kapcsolat.customer.contract;

import hu.kapcsolat.platform.i18n.Phrase;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/**
 * A period in which a contract is overdue, over its limit, restricted or suspended. Both ends are included, and it is
 * open while {@code until} is null.
 */
public record Hold(
        HoldType type,
        LocalDate from,
        @Nullable LocalDate until,
        @Nullable HoldReason reason) {

    /** A debt affects every unit of the customer ID; other holds only their contract's. */
    public boolean isDebt() {
        return type == HoldType.OVERDUE || type == HoldType.OVER_LIMIT;
    }

    public boolean isRequestedSuspension() {
        return type == HoldType.SUSPENDED && (reason == null || reason == HoldReason.REQUESTED);
    }

    /** A restriction is for debt unless the feed gives another reason. */
    public boolean isRestrictionForDebt() {
        return type == HoldType.RESTRICTED && (reason == null || reason == HoldReason.DEBT);
    }

    public boolean covers(LocalDate day) {
        return overlaps(day, day);
    }

    public boolean overlaps(LocalDate first, LocalDate last) {
        return !from.isAfter(last) && (until == null || !until.isBefore(first));
    }

    public Hold endingBy(LocalDate day) {
        return until == null ? new Hold(type, from, from.isAfter(day) ? from : day, reason) : this;
    }

    public Phrase label() {
        return Phrase.of("hold", type);
    }
}
