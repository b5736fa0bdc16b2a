package hu.kapcsolat.customer.contract;

import hu.kapcsolat.platform.i18n.Phrase;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/** A spell on a contract, both ends included. It is open while {@code until} is null. */
public record Hold(
        HoldType kind,
        LocalDate from,
        @Nullable LocalDate until,
        @Nullable HoldReason reason) {

    /** A debt affects every unit of the customer ID; other holds only their contract's. */
    public boolean isDebt() {
        return kind == HoldType.OVERDUE || kind == HoldType.OVER_LIMIT;
    }

    public boolean isRequestedSuspension() {
        return kind == HoldType.SUSPENDED && (reason == null || reason == HoldReason.REQUESTED);
    }

    /** A restriction is for debt unless the feed gives another reason. */
    public boolean isRestrictionForDebt() {
        return kind == HoldType.RESTRICTED && (reason == null || reason == HoldReason.DEBT);
    }

    public boolean covers(LocalDate day) {
        return overlaps(day, day);
    }

    public boolean overlaps(LocalDate first, LocalDate last) {
        return !from.isAfter(last) && (until == null || !until.isBefore(first));
    }

    public Hold endingBy(LocalDate day) {
        return until == null ? new Hold(kind, from, from.isAfter(day) ? from : day, reason) : this;
    }

    public Phrase label() {
        return Phrase.of("hold", kind);
    }
}
