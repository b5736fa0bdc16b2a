package hu.kapcsolat.customer.contract;

import hu.kapcsolat.platform.database.Identifier;
import hu.kapcsolat.platform.text.Names;

/** Billing's ID of a contract. */
public record ContractId(String value) implements Identifier, Comparable<ContractId> {

    public ContractId {
        if (value.isEmpty()) {
            throw new IllegalArgumentException("A contract ID cannot be empty");
        }
    }

    public String slug() {
        return Names.slug(value);
    }

    @Override
    public int compareTo(ContractId other) {
        return value.compareTo(other.value);
    }

    @Override
    public String toString() {
        return value;
    }
}
