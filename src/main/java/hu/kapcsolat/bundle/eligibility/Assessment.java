package hu.kapcsolat.bundle.eligibility;

import hu.kapcsolat.bundle.edition.Edition;
import hu.kapcsolat.customer.contract.Contract;
import hu.kapcsolat.customer.contract.ContractId;
import java.util.List;

/** A bundle's members and conditions on one day. */
public record Assessment(List<BundleMember> members, List<Condition> conditions, List<Edition.Perk> perks) {
    static final Assessment NOTHING = new Assessment(List.of(), List.of(), List.of());

    public List<Condition> unmet() {
        return conditions.stream()
                .filter(condition -> !condition.met() && condition.effect() != Condition.Effect.NONE)
                .toList();
    }

    public List<Contract> contracts() {
        return members.stream().map(BundleMember::contract).toList();
    }

    /** Returns the perks that stay on, and are billed, when the bundle ends. */
    public List<Edition.Perk> chargeableAfter() {
        return perks.stream()
                .filter(perk -> Boolean.TRUE.equals(perk.chargeableAfter()))
                .toList();
    }

    public boolean hasMember(ContractId contractId) {
        return members.stream().anyMatch(member -> member.contract().id().equals(contractId));
    }

    boolean fails(Condition.Effect effect) {
        return unmet().stream().anyMatch(condition -> condition.effect() == effect);
    }
}
