package hu.kapcsolat.customer.contract;

import static java.util.Comparator.comparing;

import hu.kapcsolat.customer.directory.CustomerId;
import java.util.Comparator;
import org.jspecify.annotations.Nullable;

/** Names a unit: a SIM by its contract, and a customer's home unit by having none. */
public record UnitId(CustomerId customerId, @Nullable ContractId contractId) implements Comparable<UnitId> {

    private static final Comparator<UnitId> ORDER =
            comparing(UnitId::customerId).thenComparing(UnitId::contractKey);

    public static UnitId homeOf(CustomerId customerId) {
        return new UnitId(customerId, null);
    }

    public boolean isHome() {
        return contractId == null;
    }

    /** Returns the contract ID as tables and exports spell it, which is empty for a home unit. */
    public String contractKey() {
        return contractId == null ? "" : contractId.value();
    }

    /** Returns the whole ID as addresses and form values spell it. */
    public String key() {
        return isHome() ? customerId.value() : customerId + "-" + contractId;
    }

    @Override
    public int compareTo(UnitId other) {
        return ORDER.compare(this, other);
    }
}
