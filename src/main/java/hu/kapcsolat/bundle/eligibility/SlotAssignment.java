package hu.kapcsolat.bundle.eligibility;

import static java.util.Comparator.comparing;

import hu.kapcsolat.bundle.edition.MemberSlot;
import hu.kapcsolat.customer.contract.Contract;
import hu.kapcsolat.customer.contract.ContractId;
import hu.kapcsolat.customer.contract.ServiceType;
import hu.kapcsolat.customer.directory.CustomerId;
import hu.kapcsolat.customer.household.Portfolio;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Which contract fills each of an edition's slots on a day. */
record SlotAssignment(List<FilledSlot> places) {

    record FilledSlot(MemberSlot slot, @Nullable Contract contract) {}

    /**
     * The contracts that the order names come first. A slot that it names none for keeps its contract while the
     * bundle is live, and otherwise takes the customer's best fit.
     */
    static SlotAssignment of(EligibilityContext context) {
        Portfolio portfolio = context.portfolio();
        List<Contract> listed = context.order().membersOn(context.day()).stream()
                .flatMap(membership -> portfolio.contract(membership.contractId()).stream())
                .toList();
        List<Contract> named = listed.stream()
                .filter(contract -> !hasPassedOn(context, contract, listed))
                .toList();
        List<FilledSlot> places = new ArrayList<>();
        Set<ContractId> taken = new HashSet<>();
        List<MemberSlot> slots = context.edition().members();
        // The internet comes first, since what the other slots ask for depends on it.
        for (MemberSlot slot : slots.stream()
                .sorted(comparing(each -> each.service() != ServiceType.INTERNET))
                .toList()) {
            Contract chosen = Stream.concat(named.stream(), candidates(context, slot, new SlotAssignment(places)))
                    .filter(contract -> slot.takes(contract.service()) && !taken.contains(contract.id()))
                    .findFirst()
                    .orElse(null);
            if (chosen != null) {
                taken.add(chosen.id());
            }
            places.add(new FilledSlot(slot, chosen));
        }
        places.sort(comparing(place -> slots.indexOf(place.slot())));
        return new SlotAssignment(places);
    }

    List<Contract> contracts() {
        return places.stream()
                .flatMap(place -> Stream.ofNullable(place.contract()))
                .toList();
    }

    Optional<Contract> internet() {
        return contracts().stream()
                .filter(contract -> contract.service() == ServiceType.INTERNET)
                .findFirst();
    }

    /**
     * Whether the mobile has gone to a new owner, which arrives as one contract ending and another carrying on its
     * number. A move from prepaid to postpaid does not count.
     */
    private static boolean hasPassedOn(EligibilityContext context, Contract old, List<Contract> listed) {
        return Boolean.TRUE.equals(context.edition().scheme().mobileMayChangeOwner())
                && !old.service().isHome()
                && old.endedBefore(context.day())
                && listed.stream()
                        .anyMatch(next -> next.inForceOn(context.day())
                                && next.continues(old)
                                && (old.service() != ServiceType.PREPAID || next.service() == ServiceType.PREPAID));
    }

    private static Stream<Contract> candidates(EligibilityContext context, MemberSlot slot, SlotAssignment soFar) {
        if (context.before().state().isLive()) {
            return context.before().assessment().members().stream().map(BundleMember::contract);
        }
        CustomerId holder = context.order().customerId();
        Set<CustomerId> owners = slot.service().isHome()
                ? Set.of(holder)
                : context.registrationGraph().everWith(holder);
        Set<CustomerId> linked = context.registrationGraph().groupOn(holder, context.day());
        return owners.stream()
                .flatMap(owner -> context.portfolio().contractsOf(owner).stream())
                .filter(contract -> !contract.endedBefore(context.day()))
                .sorted(comparing((Contract contract) ->
                                !slot.plans().isEmpty() && !context.isOnOneOf(contract, slot.plans()))
                        .thenComparing(contract ->
                                !contract.customerId().equals(holder) && !linked.contains(contract.customerId()))
                        .thenComparing(context::isTakenByRival)
                        .thenComparing(contract -> !new SlotConditions(context, soFar, slot, contract)
                                .all().stream().allMatch(Condition::met))
                        .thenComparing(contract -> !contract.begunBy(context.day())));
    }
}
