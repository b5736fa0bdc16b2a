package hu.kapcsolat.loyalty.ledger;

import hu.kapcsolat.customer.contract.ContractColumns;
import hu.kapcsolat.customer.contract.UnitId;
import hu.kapcsolat.customer.directory.CustomerColumns;
import hu.kapcsolat.customer.directory.CustomerId;
import hu.kapcsolat.platform.database.Columns;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.YearMonth;
import org.jspecify.annotations.Nullable;

/** Reads the ledger's values from rows. */
final class LedgerColumns {

    private LedgerColumns() {}

    static EntryId entryId(ResultSet row) throws SQLException {
        return new EntryId(CustomerColumns.customerId(row), row.getInt("entry_no"));
    }

    static Lot lot(ResultSet row) throws SQLException {
        return new Lot(
                entryId(row),
                ContractColumns.unitId(row),
                Columns.date(row, "credited_on"),
                Columns.date(row, "usable_through"),
                row.getLong("remaining"));
    }

    static @Nullable ScoreId scoreId(ResultSet row) throws SQLException {
        YearMonth month = Columns.monthOrNull(row, "score_month");
        if (month == null) {
            return null;
        }
        return new ScoreId(
                new UnitId(
                        new CustomerId(row.getString("scored_customer_id")),
                        ContractColumns.contractIdOrNull(row, "scored_contract_id")),
                month);
    }
}
