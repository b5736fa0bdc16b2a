package hu.kapcsolat.bundle;

import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/**
 * A contract's stay in a bundle, both ends included.
 *
 * @param position its place in the order's list; the first mobile is the primary one
 * @param sponsorId the postpaid member that brought a prepaid number in
 */
public record Membership(
        String contractId,
        int position,
        LocalDate from,
        @Nullable LocalDate until,
        @Nullable String sponsorId) {

    public boolean covers(LocalDate day) {
        return !from.isAfter(day) && (until == null || !until.isBefore(day));
    }
}
