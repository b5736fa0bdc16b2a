package hu.kapcsolat.bundle.eligibility;

import static java.util.Comparator.comparing;

import hu.kapcsolat.bundle.edition.MemberSlot;
import hu.kapcsolat.customer.contract.Contract;
import hu.kapcsolat.customer.contract.ServiceType;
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
    static SlotAssignment of(EligibilityContext situation) {
        Portfolio portfolio = situation.portfolio();
        List<Contract> listed = situation.order().membersOn(situation.day()).stream()
                .flatMap(membership -> portfolio.contract(membership.contractId()).stream())
                .toList();
        List<Contract> named = listed.stream()
                .filter(contract -> !hasPassedOn(situation, contract, listed))
                .toList();
        List<FilledSlot> places = new ArrayList<>();
        Set<String> taken = new HashSet<>();
        List<MemberSlot> slots = situation.edition().members();
        // The internet comes first, since what the other slots ask for depends on it.
        for (MemberSlot slot : slots.stream()
                .sorted(comparing(each -> each.service() != ServiceType.INTERNET))
                .toList()) {
            Contract chosen = Stream.concat(named.stream(), candidates(situation, slot, new SlotAssignment(places)))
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

    /** A change of owner arrives as one contract ending and another carrying on its number. Going postpaid is not one. */
    private static boolean hasPassedOn(EligibilityContext situation, Contract old, List<Contract> listed) {
        return Boolean.TRUE.equals(situation.edition().scheme().mobileMayChangeOwner())
                && !old.service().isHome()
                && old.endedBefore(situation.day())
                && listed.stream()
                        .anyMatch(next -> next.inForceOn(situation.day())
                                && next.continues(old)
                                && (old.service() != ServiceType.PREPAID || next.service() == ServiceType.PREPAID));
    }

    private static Stream<Contract> candidates(EligibilityContext situation, MemberSlot slot, SlotAssignment soFar) {
        if (situation.before().state().isLive()) {
            return situation.before().assessment().seats().stream().map(BundleMember::contract);
        }
        String holder = situation.order().customerId();
        Set<String> owners =
                slot.service().isHome() ? Set.of(holder) : situation.links().everWith(holder);
        Set<String> linked = situation.links().groupOn(holder, situation.day());
        return owners.stream()
                .flatMap(owner -> situation.portfolio().contractsOf(owner).stream())
                .filter(contract -> !contract.endedBefore(situation.day()))
                .sorted(comparing((Contract contract) ->
                                !slot.plans().isEmpty() && !situation.isOnOneOf(contract, slot.plans()))
                        .thenComparing(contract ->
                                !contract.customerId().equals(holder) && !linked.contains(contract.customerId()))
                        .thenComparing(situation::isTakenByRival)
                        .thenComparing(contract -> !new SlotConditions(situation, soFar, slot, contract)
                                .all().stream().allMatch(Condition::met))
                        .thenComparing(contract -> !contract.begunBy(situation.day())));
    }
}
