package hu.kapcsolat.loyalty.ledger;

import static hu.kapcsolat.customer.directory.CustomerColumns.among;
import static hu.kapcsolat.customer.directory.CustomerColumns.parametersOf;
import static hu.kapcsolat.platform.database.BatchWriter.row;

import hu.kapcsolat.customer.contract.UnitId;
import hu.kapcsolat.customer.directory.CustomerColumns;
import hu.kapcsolat.customer.directory.CustomerId;
import hu.kapcsolat.customer.directory.CustomerIds;
import hu.kapcsolat.customer.household.Portfolio;
import hu.kapcsolat.customer.household.Unit;
import hu.kapcsolat.platform.database.BatchWriter;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;

/** The units that await a replay, because their past has changed. Changes to the feeds' rows add to it as sets. */
@Repository
public class RepairQueueRepository {

    private final JdbcClient jdbc;
    private final BatchWriter batches;

    RepairQueueRepository(JdbcClient jdbc, BatchWriter batches) {
        this.jdbc = jdbc;
        this.batches = batches;
    }

    /** A unit that an import had queued loses that mark, so that undoing the import leaves it waiting. */
    public void add(Portfolio portfolio) {
        add(portfolio.units().stream().map(Unit::id).toList());
    }

    public void add(List<UnitId> units) {
        batches.write(
                "INSERT INTO repair_due (customer_id, contract_id) VALUES (?, ?) ON DUPLICATE KEY UPDATE added_by = NULL",
                units,
                unit -> row(unit.customerId(), unit.contractKey()));
    }

    public void addAll() {
        jdbc.sql("""
                INSERT INTO repair_due (customer_id, contract_id)
                SELECT customer_id, IF(service IN ('mobile', 'prepaid'), contract_id, '') FROM contract
                ON DUPLICATE KEY UPDATE repair_due.added_by = NULL""").update();
    }

    public long countAccounts() {
        return jdbc.sql(
                        "SELECT COUNT(DISTINCT IFNULL(group_id, CONCAT(customer_id, contract_id))) FROM repair_due STRAIGHT_JOIN customer USING (customer_id)")
                .query(Long.class)
                .single();
    }

    /** Returns the queued customers that follow the given one, or without one the first. */
    public CustomerIds findAfter(@Nullable CustomerId id, int most) {
        return CustomerColumns.customerIds(
                jdbc.sql("SELECT DISTINCT customer_id FROM repair_due WHERE customer_id > ? ORDER BY 1 LIMIT ?")
                        .params(Objects.toString(id, ""), most));
    }

    public CustomerIds findAmong(CustomerIds ids) {
        return CustomerColumns.customerIds(
                jdbc.sql("SELECT customer_id FROM repair_due WHERE " + among("customer_id", ids))
                        .params(parametersOf(ids)));
    }

    /** Marks those that a close is about to pass over, for {@code check} to report. */
    public void markOverdue() {
        jdbc.sql("UPDATE repair_due SET overdue = TRUE").update();
    }

    public void remove(CustomerIds ids) {
        jdbc.sql("DELETE FROM repair_due WHERE customer_id IN (:ids)")
                .param("ids", ids)
                .update();
    }
}
