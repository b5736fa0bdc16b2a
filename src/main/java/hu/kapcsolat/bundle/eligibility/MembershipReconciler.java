package hu.kapcsolat.bundle.eligibility;

import static java.util.Comparator.comparing;

import hu.kapcsolat.bundle.order.BundleOrder;
import hu.kapcsolat.bundle.order.Membership;
import hu.kapcsolat.customer.contract.Contract;
import hu.kapcsolat.customer.household.Portfolio;
import java.time.LocalDate;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * The feed does not date a new list of members, so it is stored as of its import. Each change in it may have come
 * sooner or later: these are the orders that billing may have meant on a day.
 */
record MembershipReconciler(BundleOrder order, LocalDate day, Bundle.Phase before, Portfolio portfolio) {

    /** The day's phase under the stored list, or under the likeliest other one if that gives more. */
    Bundle.Phase judgedBy(Function<BundleOrder, Bundle.Phase> judge) {
        Bundle.Phase asStored = judge.apply(order);
        if (asStored.state() == BundleState.ACTIVE) {
            return asStored;
        }
        Bundle.Phase asKnown = whileAwaited()
                .map(judge)
                .filter(phase -> phase.state().isLive() || hasGap(phase))
                .orElse(asStored);
        return asKnown.state().isLive()
                ? asKnown
                : broughtForward()
                        .map(judge)
                        .filter(phase -> phase.state().isLive())
                        .findFirst()
                        .orElse(asKnown);
    }

    private boolean hasGap(Bundle.Phase phase) {
        return phase.assessment().contracts().stream().anyMatch(contract -> contract.endedBefore(day));
    }

    /** The old members serve on, if the feed has listed a contract that is not activated yet. */
    private Optional<BundleOrder> whileAwaited() {
        List<Membership> listed = order.membersOn(day);
        boolean awaited = listed.stream()
                .anyMatch(member -> member.undated() && !contractOf(member).begunBy(day));
        return awaited ? Optional.of(pooledWith(listed)) : Optional.empty();
    }

    /** Each list that was imported after the day, soonest first. */
    private Stream<BundleOrder> broughtForward() {
        return order.memberships().stream()
                .filter(member -> member.undated() && member.from().isAfter(day))
                .map(Membership::from)
                .distinct()
                .sorted()
                .map(imported -> pooledWith(
                        order.membersOn(imported).stream().filter(this::exists).toList()));
    }

    /** A contract with no order date may carry a bundle on, but cannot start one years early. */
    private boolean exists(Membership member) {
        Contract contract = contractOf(member);
        LocalDate orderedOn = contract.orderedOn();
        return contract.begunBy(day) || (orderedOn == null ? before.state().isLive() : !orderedOn.isAfter(day));
    }

    /** A slot takes the first contract that fits, so the changes need not all fall on one day. */
    private BundleOrder pooledWith(List<Membership> preferred) {
        Set<String> seen = new HashSet<>();
        return order.with(Stream.of(preferred, order.membersOn(day), sitting())
                .flatMap(List::stream)
                .filter(member -> seen.add(member.contractId()))
                .sorted(comparing(member -> claim(contractOf(member), preferred.contains(member))))
                .map(member -> member.reaching(day)));
    }

    /** Who was in the bundle the day before, unless they have left by other means than a new list. */
    private List<Membership> sitting() {
        boolean newList = order.membersOn(day).stream()
                .anyMatch(member -> member.undated() && member.from().equals(day));
        return before.assessment().seats().stream()
                .filter(seat -> newList || !leftYesterday(seat.contract()))
                .map(seat -> new Membership(seat.contract().id(), 0, day, null, seat.payerId(), false))
                .toList();
    }

    private boolean leftYesterday(Contract contract) {
        return order.memberships().stream()
                .anyMatch(stay -> stay.contractId().equals(contract.id())
                        && day.minusDays(1).equals(stay.until()));
    }

    /** Strongest first. A member that has just ended outranks an awaited one, so that a gap ends the bundle. */
    private enum Priority {
        LISTED,
        IN_FORCE,
        JUST_ENDED,
        AWAITED,
        GONE
    }

    private Priority claim(Contract contract, boolean listed) {
        if (!contract.begunBy(day) && !contract.endedBefore(day)) {
            return Priority.AWAITED;
        }
        if (listed) {
            return Priority.LISTED;
        }
        if (contract.inForceOn(day)) {
            return Priority.IN_FORCE;
        }
        boolean served = contract.begunBy(day)
                && before.state().isLive()
                && before.assessment().seats(contract.id());
        return served ? Priority.JUST_ENDED : Priority.GONE;
    }

    private Contract contractOf(Membership member) {
        return portfolio.contract(member.contractId()).orElseThrow();
    }
}
