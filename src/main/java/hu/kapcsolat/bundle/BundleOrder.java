package hu.kapcsolat.bundle;

import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An order for a bundle or for the multi-service discount.
 *
 * @param lastDay set by billing, or by a cancellation in the portal
 * @param memberships by position
 */
public record BundleOrder(
        String id,
        String customerId,
        String offer,
        LocalDate orderedOn,
        @Nullable LocalDate lastDay,
        List<Membership> memberships) {

    public List<Membership> membersOn(LocalDate day) {
        return memberships.stream().filter(membership -> membership.covers(day)).toList();
    }

    boolean isOverOn(LocalDate day) {
        return lastDay != null && lastDay.isBefore(day);
    }
}
