package hu.kapcsolat.loyalty.ledger;

import hu.kapcsolat.customer.contract.UnitId;
import hu.kapcsolat.platform.database.Columns;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.YearMonth;
import org.jspecify.annotations.Nullable;

/** The unit and month whose score a credit pays. */
public record ScoreId(UnitId unit, YearMonth month) {
    static @Nullable ScoreId read(ResultSet row) throws SQLException {
        YearMonth month = Columns.monthOrNull(row, "score_month");
        return month == null
                ? null
                : new ScoreId(
                        new UnitId(row.getString("scored_customer_id"), row.getString("scored_contract_id")), month);
    }
}
