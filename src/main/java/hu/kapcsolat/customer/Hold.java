package hu.kapcsolat.customer;

import hu.kapcsolat.platform.Phrase;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/** A spell on a contract, both ends included. It is open while {@code until} is null. */
public record Hold(
        Kind kind,
        LocalDate from,
        @Nullable LocalDate until,
        @Nullable Reason reason) {

    public enum Kind {
        OVERDUE,
        OVER_LIMIT,
        RESTRICTED,
        SUSPENDED
    }

    public enum Reason {
        REQUESTED,
        LOST,
        DEBT,
        OPERATOR
    }

    /** A debt affects every unit of the customer ID; other holds only their contract's. */
    public boolean isDebt() {
        return kind == Kind.OVERDUE || kind == Kind.OVER_LIMIT;
    }

    public boolean isRequestedSuspension() {
        return kind == Kind.SUSPENDED && (reason == null || reason == Reason.REQUESTED);
    }

    /** A restriction is for debt unless the feed gives another reason. */
    public boolean isRestrictionForDebt() {
        return kind == Kind.RESTRICTED && (reason == null || reason == Reason.DEBT);
    }

    public boolean covers(LocalDate day) {
        return overlaps(day, day);
    }

    public boolean overlaps(LocalDate first, LocalDate last) {
        return !from.isAfter(last) && (until == null || !until.isBefore(first));
    }

    Hold endingBy(LocalDate day) {
        return until == null ? new Hold(kind, from, from.isAfter(day) ? from : day, reason) : this;
    }

    public Phrase label() {
        return Phrase.of("hold", kind);
    }
}
