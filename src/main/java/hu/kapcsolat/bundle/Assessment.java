package hu.kapcsolat.bundle;

import hu.kapcsolat.customer.Contract;
import hu.kapcsolat.offer.Edition;
import java.math.BigDecimal;
import java.util.List;

/** A bundle's members and conditions on one day. */
public record Assessment(List<Seat> seats, List<Condition> conditions, List<Edition.Perk> perks) {
    static final Assessment NOTHING = new Assessment(List.of(), List.of(), List.of());

    /**
     * A contract in the bundle.
     *
     * @param amount what comes off the contract's monthly fee
     * @param payerId in a calling group, the contract that is billed for this number
     */
    public record Seat(Contract contract, BigDecimal amount, String payerId) {}

    public List<Condition> unmet() {
        return conditions.stream()
                .filter(condition -> !condition.met() && condition.effect() != Condition.Effect.NONE)
                .toList();
    }

    public List<Contract> contracts() {
        return seats.stream().map(Seat::contract).toList();
    }

    /** The perks that stay on, and are billed, when the bundle ends. */
    public List<Edition.Perk> chargeableAfter() {
        return perks.stream()
                .filter(perk -> Boolean.TRUE.equals(perk.chargeableAfter()))
                .toList();
    }

    public boolean seats(String contractId) {
        return seats.stream().anyMatch(seat -> seat.contract().id().equals(contractId));
    }

    boolean fails(Condition.Effect effect) {
        return unmet().stream().anyMatch(condition -> condition.effect() == effect);
    }
}
