package hu.kapcsolat.customer.contract;

import hu.kapcsolat.customer.directory.CustomerColumns;
import java.sql.ResultSet;
import java.sql.SQLException;
import org.jspecify.annotations.Nullable;

/** Reads contract and unit IDs from rows. */
public final class ContractColumns {

    private ContractColumns() {}

    public static ContractId contractId(ResultSet row) throws SQLException {
        return new ContractId(row.getString("contract_id"));
    }

    /** Both NULL and the empty text stand for no contract. */
    public static @Nullable ContractId contractIdOrNull(ResultSet row, String column) throws SQLException {
        String id = row.getString(column);
        return id == null || id.isEmpty() ? null : new ContractId(id);
    }

    public static UnitId unitId(ResultSet row) throws SQLException {
        return new UnitId(CustomerColumns.customerId(row), contractIdOrNull(row, "contract_id"));
    }
}
