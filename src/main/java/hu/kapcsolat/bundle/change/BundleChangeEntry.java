package hu.kapcsolat.bundle.change;

import hu.kapcsolat.bundle.order.BundleOrder;
import hu.kapcsolat.bundle.order.Membership;
import hu.kapcsolat.customer.contract.ContractId;
import hu.kapcsolat.customer.directory.CustomerId;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One thing that the portal has done to a bundle, as billing is told of it.
 *
 * @param effectiveOn the first day on which it holds: for a cancellation, the first day without the bundle
 * @param contractId the member that joins or leaves
 */
record BundleChangeEntry(
        String bundleId,
        CustomerId holderId,
        String offer,
        Action action,
        LocalDate effectiveOn,
        @Nullable ContractId contractId,
        @Nullable ContractId sponsorId) {
    enum Action {
        LEAVE,
        JOIN,
        CANCEL
    }

    static List<BundleChangeEntry> between(BundleOrder before, BundleOrder after, LocalDate day) {
        List<BundleChangeEntry> entries = new ArrayList<>();
        onlyIn(before, after, day).forEach(left -> entries.add(of(after, Action.LEAVE, day, left)));
        onlyIn(after, before, day).forEach(joined -> entries.add(of(after, Action.JOIN, day, joined)));
        if (after.lastDay() != null && !after.lastDay().equals(before.lastDay())) {
            entries.add(of(after, Action.CANCEL, after.lastDay().plusDays(1), null));
        }
        return entries;
    }

    /** A member that has dropped out stays on the list, so one that comes back is known by its new first day. */
    private static Stream<Membership> onlyIn(BundleOrder one, BundleOrder other, LocalDate day) {
        return one.membersOn(day).stream()
                .filter(member -> other.membersOn(day).stream()
                        .noneMatch(kept -> kept.contractId().equals(member.contractId())
                                && kept.from().equals(member.from())));
    }

    private static BundleChangeEntry of(BundleOrder order, Action action, LocalDate day, @Nullable Membership member) {
        return new BundleChangeEntry(
                order.id(),
                order.customerId(),
                order.offer(),
                action,
                day,
                member == null ? null : member.contractId(),
                member == null ? null : member.sponsorId());
    }
}
