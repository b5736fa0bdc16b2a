package hu.kapcsolat.loyalty.repair;

import static hu.kapcsolat.platform.database.BatchWriter.row;

import hu.kapcsolat.customer.directory.CustomerColumns;
import hu.kapcsolat.customer.directory.CustomerId;
import hu.kapcsolat.customer.directory.CustomerIds;
import hu.kapcsolat.customer.household.Portfolio;
import hu.kapcsolat.platform.database.BatchWriter;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;

/** The units whose closed months have changed since they were closed or last repaired. Imports add to it too. */
@Repository
public class RepairQueueRepository {
    private final JdbcClient jdbc;
    private final BatchWriter batches;

    RepairQueueRepository(JdbcClient jdbc, BatchWriter batches) {
        this.jdbc = jdbc;
        this.batches = batches;
    }

    public void add(Portfolio portfolio) {
        batches.write(
                "REPLACE INTO repair_due (customer_id, contract_id) VALUES (?, ?)",
                portfolio.units(),
                unit -> row(unit.id().customerId(), unit.id().contractKey()));
    }

    public long countAccounts() {
        return jdbc.sql(
                        "SELECT COUNT(DISTINCT IFNULL(group_id, CONCAT(customer_id, contract_id))) FROM repair_due STRAIGHT_JOIN customer USING (customer_id)")
                .query(Long.class)
                .single();
    }

    /** Returns the queued customers that follow the given one, or without one the first. */
    CustomerIds findAfter(@Nullable CustomerId id, int most) {
        return CustomerColumns.customerIds(
                jdbc.sql("SELECT DISTINCT customer_id FROM repair_due WHERE customer_id > ? ORDER BY 1 LIMIT ?")
                        .params(Objects.toString(id, ""), most));
    }

    void remove(CustomerIds ids) {
        jdbc.sql("DELETE FROM repair_due WHERE customer_id IN (:ids)")
                .param("ids", ids)
                .update();
    }
}
