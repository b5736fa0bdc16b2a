package hu.kapcsolat.customer;

import hu.kapcsolat.platform.database.Columns;
import java.time.YearMonth;
import java.util.Collection;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;

@Repository
public class Charges {
    private final JdbcClient jdbc;

    Charges(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    /** The month's charges by contract ID. */
    public Map<String, Charge> of(Collection<String> customerIds, YearMonth month) {
        Map<String, Charge> charges = new HashMap<>();
        jdbc.sql("""
                SELECT c.contract_id, net_amount, incoming_minutes
                FROM contract c STRAIGHT_JOIN charge ON charge.month = :month AND charge.contract_id = c.contract_id
                WHERE c.customer_id IN (:ids)""").param("month", month.atDay(1)).param("ids", customerIds).query(row -> {
            charges.put(row.getString(1), new Charge(row.getBigDecimal(2), row.getInt(3)));
        });
        return charges;
    }

    public Optional<YearMonth> earliestMonth() {
        return jdbc.sql("SELECT month FROM charge ORDER BY month LIMIT 1")
                .query((row, n) -> Columns.month(row, "month"))
                .optional();
    }

    public boolean existFor(YearMonth month) {
        return jdbc.sql("SELECT EXISTS (SELECT 1 FROM charge WHERE month = ?)")
                .param(month.atDay(1))
                .query(Boolean.class)
                .single();
    }
}
