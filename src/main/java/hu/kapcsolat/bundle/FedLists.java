package hu.kapcsolat.bundle;

import hu.kapcsolat.customer.Portfolio;
import java.time.LocalDate;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The feed does not date a new list of members, so it is stored as of its import. The change itself may have come
 * sooner or later: on a day when the stored list fails, these are the ones that billing may have meant.
 */
record FedLists(BundleOrder order, Portfolio portfolio) {
    /** The order with each such list in force on the day. */
    Stream<BundleOrder> around(LocalDate day) {
        return order.memberships().stream()
                .filter(Membership::undated)
                .flatMap(joiner -> dayOfOtherList(joiner, day).stream())
                .distinct()
                .sorted()
                .map(listed -> order.with(order.membersOn(listed).stream().map(member -> member.reaching(day))));
    }

    /** The list that brings the contract, until its import; the one before, until the contract is activated. */
    private Optional<LocalDate> dayOfOtherList(Membership joiner, LocalDate day) {
        if (joiner.from().isAfter(day)) {
            return Optional.of(joiner.from());
        }
        return portfolio
                .contract(joiner.contractId())
                .filter(contract -> joiner.covers(day) && !contract.begunBy(day))
                .map(awaited -> joiner.from().minusDays(1));
    }
}
