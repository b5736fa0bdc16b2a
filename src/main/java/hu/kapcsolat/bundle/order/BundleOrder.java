package hu.kapcsolat.bundle.order;

import hu.kapcsolat.customer.contract.ContractId;
import hu.kapcsolat.customer.directory.CustomerId;
import java.time.LocalDate;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * An order for a bundle or for the multi-service discount.
 *
 * @param lastDay set by billing, or by a cancellation in the portal
 * @param changedOn when its members were last changed in the portal
 * @param memberships by position
 */
public record BundleOrder(
        String id,
        CustomerId customerId,
        String offer,
        LocalDate orderedOn,
        @Nullable LocalDate lastDay,
        @Nullable LocalDate changedOn,
        List<Membership> memberships) {

    public List<Membership> membersOn(LocalDate day) {
        return memberships.stream().filter(membership -> membership.covers(day)).toList();
    }

    public boolean isOverOn(LocalDate day) {
        return lastDay != null && lastDay.isBefore(day);
    }

    public BundleOrder endingOn(LocalDate day) {
        return new BundleOrder(id, customerId, offer, orderedOn, day, changedOn, memberships);
    }

    /** The contracts leave on the day; what they were before stays on record. */
    public BundleOrder withoutFrom(LocalDate day, Predicate<ContractId> leaving) {
        return with(memberships.stream()
                .map(one ->
                        one.until() == null && leaving.test(one.contractId()) ? one.endingOn(day.minusDays(1)) : one)
                .filter(one -> one.until() == null || !one.until().isBefore(one.from())));
    }

    /** The contract joins on the day, last in the list. */
    public BundleOrder withMemberFrom(LocalDate day, ContractId contractId, @Nullable ContractId sponsorId) {
        int position = memberships.stream().mapToInt(Membership::position).max().orElse(0) + 1;
        return with(Stream.concat(
                withoutFrom(day, contractId::equals).memberships.stream(),
                Stream.of(new Membership(contractId, position, day, null, sponsorId, false, false))));
    }

    public BundleOrder with(Stream<Membership> members) {
        return new BundleOrder(id, customerId, offer, orderedOn, lastDay, changedOn, members.toList());
    }
}
