package hu.kapcsolat.bundle;

import static java.util.Comparator.comparing;

import hu.kapcsolat.customer.Contract;
import hu.kapcsolat.customer.Portfolio;
import hu.kapcsolat.customer.Service;
import hu.kapcsolat.offer.Slot;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Which contract fills each of an edition's slots on a day. */
record Lineup(List<Place> places) {

    record Place(Slot slot, @Nullable Contract contract) {}

    /**
     * The contracts that the order names come first. A slot that it names none for keeps its contract while the
     * bundle is live, and otherwise takes the customer's best fit.
     */
    static Lineup of(Situation situation) {
        Portfolio portfolio = situation.portfolio();
        List<Contract> named = situation.order().membersOn(situation.day()).stream()
                .flatMap(membership -> portfolio.contract(membership.contractId()).stream())
                .toList();
        List<Place> places = new ArrayList<>();
        Set<String> taken = new HashSet<>();
        for (Slot slot : situation.edition().members()) {
            Contract chosen = Stream.concat(named.stream(), candidates(situation, slot))
                    .filter(contract -> slot.takes(contract.service()) && !taken.contains(contract.id()))
                    .findFirst()
                    .orElse(null);
            if (chosen != null) {
                taken.add(chosen.id());
            }
            places.add(new Place(slot, chosen));
        }
        return new Lineup(places);
    }

    List<Contract> contracts() {
        return places.stream()
                .flatMap(place -> Stream.ofNullable(place.contract()))
                .toList();
    }

    Optional<Contract> internet() {
        return contracts().stream()
                .filter(contract -> contract.service() == Service.INTERNET)
                .findFirst();
    }

    private static Stream<Contract> candidates(Situation situation, Slot slot) {
        if (situation.before().state().isLive()) {
            return situation.before().assessment().seats().stream().map(Assessment.Seat::contract);
        }
        String holder = situation.order().customerId();
        Set<String> owners =
                slot.service().isHome() ? Set.of(holder) : situation.links().everWith(holder);
        return owners.stream()
                .flatMap(owner -> situation.portfolio().contractsOf(owner).stream())
                .filter(contract -> !contract.endedBy(situation.day().minusDays(1)))
                .sorted(comparing((Contract contract) ->
                                !slot.plans().isEmpty() && !situation.isOnOneOf(contract, slot.plans()))
                        .thenComparing(situation::isTakenByRival)
                        .thenComparing(contract -> !contract.begunBy(situation.day())));
    }
}
