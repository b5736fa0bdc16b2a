package hu.kapcsolat.customer.contract;

import static java.util.Comparator.comparing;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.Comparator;

/** Names a unit: a SIM by its contract, the home unit by an empty contract ID. */
public record UnitId(String customerId, String contractId) implements Comparable<UnitId> {
    private static final Comparator<UnitId> ORDER =
            comparing(UnitId::customerId).thenComparing(UnitId::contractId);

    public static UnitId read(ResultSet row) throws SQLException {
        return new UnitId(row.getString("customer_id"), row.getString("contract_id"));
    }

    public boolean isHome() {
        return contractId.isEmpty();
    }

    /** The form that addresses and form values use. */
    public String key() {
        return isHome() ? customerId : customerId + "-" + contractId;
    }

    @Override
    public int compareTo(UnitId other) {
        return ORDER.compare(this, other);
    }
}
