package hu.kapcsolat.customer.household;

import static hu.kapcsolat.customer.directory.CustomerColumns.among;
import static hu.kapcsolat.customer.directory.CustomerColumns.parametersOf;

import hu.kapcsolat.customer.contract.ContractColumns;
import hu.kapcsolat.customer.directory.CustomerIds;
import hu.kapcsolat.platform.database.Columns;
import java.time.YearMonth;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;

/** Reads the values that imports have replaced from a month on. */
@Repository
public class FormerValueRepository {

    private final JdbcClient jdbc;

    FormerValueRepository(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    /** Returns those that still held in the month, or in a later one. */
    public FormerValues since(CustomerIds ids, YearMonth month) {
        return new FormerValues(jdbc.sql("SELECT * FROM former_value WHERE " + among("customer_id", ids)
                        + " AND last_month >= :month ORDER BY last_month")
                .params(parametersOf(ids))
                .param("month", month.atDay(1))
                .query((row, n) -> new FormerValues.Value(
                        ContractColumns.unitId(row),
                        row.getString("field"),
                        Columns.month(row, "last_month"),
                        row.getString("value")))
                .list());
    }
}
