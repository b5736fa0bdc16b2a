package hu.kapcsolat.loyalty.standing;

import static hu.kapcsolat.customer.directory.CustomerColumns.among;
import static hu.kapcsolat.customer.directory.CustomerColumns.parametersOf;
import static java.util.stream.Collectors.toMap;

import hu.kapcsolat.customer.contract.ContractColumns;
import hu.kapcsolat.customer.contract.UnitId;
import hu.kapcsolat.customer.directory.CustomerColumns;
import hu.kapcsolat.customer.directory.CustomerId;
import hu.kapcsolat.customer.directory.CustomerIds;
import hu.kapcsolat.platform.database.Columns;
import hu.kapcsolat.platform.database.Query;
import java.time.LocalDate;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;

/** The units whose accounts have a standing order. */
@Repository
public class StandingOrderRepository {
    private static final int CHUNK_SIZE = 500;
    private final JdbcClient jdbc;

    StandingOrderRepository(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    /** Gives the day on which each was placed. */
    public Query<Map<UnitId, LocalDate>> query(CustomerIds ids) {
        return Query.select(
                        jdbc,
                        "customer_id, contract_id, placed_on",
                        "standing_order WHERE " + among("customer_id", ids),
                        parametersOf(ids),
                        (row, n) -> Map.entry(ContractColumns.unitId(row), Columns.date(row, "placed_on")))
                .map(orders -> orders.stream().collect(toMap(Map.Entry::getKey, Map.Entry::getValue)));
    }

    /** Returns the next few customers who have one. The first come after null. */
    public CustomerIds findCustomersAfter(@Nullable CustomerId last) {
        return CustomerColumns.customerIds(jdbc.sql(
                        "SELECT DISTINCT customer_id FROM standing_order WHERE customer_id > ? ORDER BY customer_id LIMIT ?")
                .params(last == null ? "" : last.value(), CHUNK_SIZE));
    }

    public void add(UnitId unit, LocalDate day) {
        jdbc.sql("INSERT INTO standing_order (customer_id, contract_id, placed_on) VALUES (?, ?, ?)")
                .params(unit.customerId(), unit.contractKey(), day)
                .update();
    }

    public void delete(UnitId unit) {
        jdbc.sql("DELETE FROM standing_order WHERE customer_id = ? AND contract_id = ?")
                .params(unit.customerId(), unit.contractKey())
                .update();
    }
}
