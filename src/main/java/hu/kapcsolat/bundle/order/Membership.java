package hu.kapcsolat.bundle.order;

import hu.kapcsolat.customer.contract.ContractId;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/**
 * A contract's stay in a bundle, both ends included.
 * @param position its place in the order's list; the first mobile is the primary one
 * @param sponsorId the postpaid member that brought a prepaid number in
 * @param undated whether a later list from the feed brought it, so that {@code from} is only the day of that import
 * @param renumbered whether it ended because the contract got a new phone number
 */
public record Membership(
        ContractId contractId,
        int position,
        LocalDate from,
        @Nullable LocalDate until,
        @Nullable ContractId sponsorId,
        boolean undated,
        boolean renumbered) {

    public boolean covers(LocalDate day) {
        return !from.isAfter(day) && (until == null || !until.isBefore(day));
    }

    public Membership endingOn(LocalDate day) {
        return new Membership(contractId, position, from, day, sponsorId, undated, renumbered);
    }

    /** Returns this membership, extended so that it covers the day. */
    public Membership reaching(LocalDate day) {
        return new Membership(contractId, position, from.isAfter(day) ? day : from, null, sponsorId, undated, false);
    }
}
