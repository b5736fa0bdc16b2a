package hu.kapcsolat.bundle.eligibility;

import static java.util.Comparator.comparing;

import hu.kapcsolat.bundle.order.BundleOrder;
import hu.kapcsolat.bundle.order.Membership;
import hu.kapcsolat.customer.contract.Contract;
import hu.kapcsolat.customer.contract.ContractId;
import java.time.LocalDate;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Works out which members billing meant a bundle to have on a day.
 *
 * <p>The feed does not date a new list of members, so the list is stored as of its import. Each change in it may really
 * have come sooner, when a member was replaced before billing told us, or later, when the new member is not activated
 * yet. If the stored list does not make the bundle active, this tries those other lists.
 */
record MembershipReconciler(EligibilityContext context) {

    /** Returns the day's phase under the stored list, or under the likeliest other list if that gives more. */
    Bundle.Phase phase() {
        Bundle.Phase asStored = phaseWith(context.order());
        if (asStored.state() == BundleState.ACTIVE) {
            return asStored;
        }
        Bundle.Phase asKnown = whileAwaited()
                .map(this::phaseWith)
                .filter(phase -> phase.state().isLive() || hasGap(phase))
                .orElse(asStored);
        return asKnown.state().isLive()
                ? asKnown
                : broughtForward()
                        .map(this::phaseWith)
                        .filter(phase -> phase.state().isLive())
                        .findFirst()
                        .orElse(asKnown);
    }

    private Bundle.Phase phaseWith(BundleOrder order) {
        Assessment assessment = BundleAssessor.assess(context.withOrder(order));
        return new Bundle.Phase(context.day(), context.before().state().next(assessment), assessment);
    }

    private boolean hasGap(Bundle.Phase phase) {
        return phase.assessment().contracts().stream().anyMatch(contract -> contract.endedBefore(context.day()));
    }

    /** If the feed has listed a contract that is not activated yet, the old members serve on. */
    private Optional<BundleOrder> whileAwaited() {
        List<Membership> listed = storedMembers();
        boolean awaited = listed.stream()
                .anyMatch(member ->
                        member.undated() && !context.contractOf(member).begunBy(context.day()));
        return awaited ? Optional.of(pooledWith(listed)) : Optional.empty();
    }

    /** Returns the order as it would be under each list that was imported after the day, soonest first. */
    private Stream<BundleOrder> broughtForward() {
        BundleOrder order = context.order();
        return order.memberships().stream()
                .filter(member -> member.undated() && member.from().isAfter(context.day()))
                .map(Membership::from)
                .distinct()
                .sorted()
                .map(imported -> pooledWith(
                        order.membersOn(imported).stream().filter(this::exists).toList()));
    }

    /** A contract with no order date may carry a bundle on, but cannot start one years early. */
    private boolean exists(Membership member) {
        Contract contract = context.contractOf(member);
        LocalDate orderedOn = contract.orderedOn();
        return contract.begunBy(context.day())
                || (orderedOn == null ? context.before().state().isLive() : !orderedOn.isAfter(context.day()));
    }

    /**
     * Pools the preferred members with the present ones. A slot takes the first contract that fits, so the changes need
     * not all fall on one day.
     */
    private BundleOrder pooledWith(List<Membership> preferred) {
        Set<ContractId> seen = new HashSet<>();
        return context.order()
                .with(Stream.of(preferred, storedMembers(), previousMembers())
                        .flatMap(List::stream)
                        .filter(member -> seen.add(member.contractId()))
                        .sorted(comparing(member -> priorityOf(context.contractOf(member), preferred.contains(member))))
                        .map(member -> member.reaching(context.day())));
    }

    private List<Membership> storedMembers() {
        return context.order().membersOn(context.day());
    }

    /** Returns who was in the bundle the day before, except those who left by other means than a new list. */
    private List<Membership> previousMembers() {
        boolean newList = storedMembers().stream()
                .anyMatch(member -> member.undated() && member.from().equals(context.day()));
        return context.before().assessment().members().stream()
                .filter(member -> newList || !leftYesterday(member.contract()))
                .map(member ->
                        new Membership(member.contract().id(), 0, context.day(), null, member.payerId(), false, false))
                .toList();
    }

    private boolean leftYesterday(Contract contract) {
        return context.order().memberships().stream()
                .anyMatch(stay -> stay.contractId().equals(contract.id())
                        && context.day().minusDays(1).equals(stay.until()));
    }

    /** Who gets a slot first. A member that has just ended outranks an awaited one, so that a gap ends the bundle. */
    private enum Priority {
        LISTED,
        IN_FORCE,
        JUST_ENDED,
        AWAITED,
        GONE
    }

    private Priority priorityOf(Contract contract, boolean listed) {
        LocalDate day = context.day();
        if (!contract.begunBy(day) && !contract.endedBefore(day)) {
            return Priority.AWAITED;
        }
        if (listed) {
            return Priority.LISTED;
        }
        if (contract.inForceOn(day)) {
            return Priority.IN_FORCE;
        }
        Bundle.Phase before = context.before();
        boolean served = contract.begunBy(day)
                && before.state().isLive()
                && before.assessment().hasMember(contract.id());
        return served ? Priority.JUST_ENDED : Priority.GONE;
    }
}
