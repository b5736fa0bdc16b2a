package hu.kapcsolat.loyalty.redemption;

import static hu.kapcsolat.customer.directory.CustomerColumns.among;
import static hu.kapcsolat.customer.directory.CustomerColumns.parametersOf;

import hu.kapcsolat.customer.contract.ContractColumns;
import hu.kapcsolat.customer.contract.UnitId;
import hu.kapcsolat.customer.directory.CustomerColumns;
import hu.kapcsolat.customer.directory.CustomerId;
import hu.kapcsolat.customer.directory.CustomerIds;
import hu.kapcsolat.platform.database.Columns;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;

/** The units whose accounts have a standing order. */
@Repository
class StandingOrderRepository {
    private static final int CHUNK_SIZE = 500;
    private final JdbcClient jdbc;

    StandingOrderRepository(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    /** Returns the day on which each was placed. */
    Map<UnitId, LocalDate> find(CustomerIds ids) {
        Map<UnitId, LocalDate> placed = new HashMap<>();
        jdbc.sql("SELECT * FROM standing_order WHERE " + among("customer_id", ids))
                .params(parametersOf(ids))
                .query(row -> {
                    placed.put(ContractColumns.unitId(row), Columns.date(row, "placed_on"));
                });
        return placed;
    }

    /** Returns the next few customers who have one. The first come after null. */
    CustomerIds findCustomersAfter(@Nullable CustomerId last) {
        return CustomerColumns.customerIds(jdbc.sql(
                        "SELECT DISTINCT customer_id FROM standing_order WHERE customer_id > ? ORDER BY customer_id LIMIT ?")
                .params(last == null ? "" : last.value(), CHUNK_SIZE));
    }

    void add(UnitId unit, LocalDate day) {
        jdbc.sql("INSERT INTO standing_order (customer_id, contract_id, placed_on) VALUES (?, ?, ?)")
                .params(unit.customerId(), unit.contractKey(), day)
                .update();
    }

    void delete(UnitId unit) {
        jdbc.sql("DELETE FROM standing_order WHERE customer_id = ? AND contract_id = ?")
                .params(unit.customerId(), unit.contractKey())
                .update();
    }
}
