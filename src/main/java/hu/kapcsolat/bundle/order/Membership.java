package hu.kapcsolat.bundle.order;

import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/**
 * A contract's stay in a bundle, both ends included.
 *
 * @param position its place in the order's list; the first mobile is the primary one
 * @param sponsorId the postpaid member that brought a prepaid number in
 * @param undated a later list from the feed brought it, so {@code from} is only the day of that import
 */
public record Membership(
        String contractId,
        int position,
        LocalDate from,
        @Nullable LocalDate until,
        @Nullable String sponsorId,
        boolean undated) {

    public boolean covers(LocalDate day) {
        return !from.isAfter(day) && (until == null || !until.isBefore(day));
    }

    public Membership endingOn(LocalDate day) {
        return new Membership(contractId, position, from, day, sponsorId, undated);
    }

    /** Stretched to cover the day. */
    public Membership reaching(LocalDate day) {
        return new Membership(contractId, position, from.isAfter(day) ? day : from, null, sponsorId, undated);
    }
}
