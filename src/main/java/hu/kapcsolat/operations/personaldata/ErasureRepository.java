package hu.kapcsolat.operations.personaldata;

import static java.util.stream.Collectors.joining;

import hu.kapcsolat.customer.contract.UnitId;
import hu.kapcsolat.customer.directory.CustomerColumns;
import hu.kapcsolat.customer.directory.CustomerId;
import hu.kapcsolat.customer.directory.CustomerIds;
import hu.kapcsolat.platform.database.Columns;
import java.time.Instant;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;

/** Deletes or empties what the {@link DataInventory} classes as personal. Callers hold the customers' locks. */
@Repository
class ErasureRepository {

    private static final String DUE = """
            FROM contract c STRAIGHT_JOIN customer USING (customer_id)
            WHERE c.ended_on <= :day AND erased_on IS NULL AND NOT EXISTS (
                SELECT 1 FROM contract later WHERE later.customer_id = c.customer_id
                AND (later.ended_on <= :day) IS NOT TRUE)""";

    private final JdbcClient jdbc;
    private final OwnedRowsRepository owned;
    private final DataInventory inventory;

    ErasureRepository(JdbcClient jdbc, OwnedRowsRepository owned, DataInventory inventory) {
        this.jdbc = jdbc;
        this.owned = owned;
        this.inventory = inventory;
    }

    /** Counts the customers whose contracts had all ended by the day. */
    long countDue(LocalDate day) {
        return jdbc.sql("SELECT COUNT(DISTINCT c.customer_id) " + DUE)
                .param("day", day)
                .query(Long.class)
                .single();
    }

    /** Returns the customers who have left by the day, each with the later of the day on which their retention ends and that on which their grace does. */
    List<ErasureService.Leaver> findLeavers(LocalDate leftBy, int retentionMonths, int graceDays, int most) {
        return jdbc.sql("""
            SELECT c.customer_id, GREATEST(MAX(c.ended_on) + INTERVAL :months MONTH,
                    IFNULL((SELECT reported_on + INTERVAL :days DAY FROM import_ending e WHERE e.customer_id = c.customer_id), MAX(c.ended_on))) due_on
            """ + DUE + " GROUP BY c.customer_id ORDER BY 2, 1 LIMIT :most")
                .params(Map.of("day", leftBy, "months", retentionMonths, "days", graceDays, "most", most))
                .query((row, n) ->
                        new ErasureService.Leaver(CustomerColumns.customerId(row), Columns.date(row, "due_on")))
                .list();
    }

    /** Returns those of the customers of whose leaving the portal has learnt after that day. */
    CustomerIds findReportedAfter(CustomerIds ids, LocalDate day) {
        return CustomerColumns.customerIds(jdbc.sql("SELECT customer_id FROM import_ending WHERE "
                        + CustomerColumns.among("customer_id", ids) + " AND reported_on > :day")
                .params(CustomerColumns.parametersOf(ids))
                .param("day", day));
    }

    List<String> findErased() {
        return jdbc.sql("SELECT customer_id FROM customer WHERE erased_on IS NOT NULL")
                .query((row, n) -> row.getString(1))
                .list();
    }

    /** Returns some of those who had been erased since the backup that was restored. */
    CustomerIds findPending(int most) {
        return CustomerColumns.customerIds(jdbc.sql(
                        "SELECT customer_id FROM pending_erasure STRAIGHT_JOIN customer USING (customer_id) WHERE erased_on IS NULL LIMIT ?")
                .param(most));
    }

    /** They had nothing open when they were erased, though the backup is older than that. */
    void endWhatIsOpen(CustomerIds ids, LocalDate lastDay, Instant now) {
        jdbc.sql(
                        "UPDATE contract SET ended_on = GREATEST(:day, IFNULL(activated_on, :day)) WHERE customer_id IN (:ids) AND (ended_on <= :day) IS NOT TRUE")
                .params(Map.of("ids", ids, "day", lastDay))
                .update();
        jdbc.sql(
                        "UPDATE service_request SET state = 'withdrawn', closed_at = :now WHERE customer_id IN (:ids) AND state = 'open'")
                .params(Map.of("ids", ids, "now", Columns.utc(now)))
                .update();
    }

    CustomerIds findDueAmong(CustomerIds ids, LocalDate day) {
        return CustomerColumns.customerIds(
                jdbc.sql("SELECT c.customer_id " + DUE + " AND " + CustomerColumns.among("c.customer_id", ids))
                        .params(CustomerColumns.parametersOf(ids))
                        .param("day", day));
    }

    /** Files the live card and the standing order of a joint account under a unit that stays. */
    void handOver(CustomerId from, UnitId to) {
        jdbc.sql("UPDATE card SET customer_id = ?, contract_id = ? WHERE customer_id = ? AND stopped_on IS NULL")
                .params(to.customerId(), to.contractKey(), from)
                .update();
        jdbc.sql("UPDATE IGNORE standing_order SET customer_id = ?, contract_id = ? WHERE customer_id = ?")
                .params(to.customerId(), to.contractKey(), from)
                .update();
    }

    void erase(CustomerIds ids, LocalDate day) {
        Map<String, Object> values = Map.of("ids", ids, "actors", OwnedRowsRepository.actorsOf(ids), "day", day);
        Stream.of(
                        "UPDATE customer SET erased_on = :day WHERE customer_id IN (:ids)",
                        """
                        UPDATE contract t STRAIGHT_JOIN customer c FORCE INDEX (customer_by_phone) ON c.contact_phone = t.phone_number
                        SET c.released_phone = c.contact_phone WHERE t.customer_id IN (:ids) AND NOT EXISTS (
                            SELECT 1 FROM contract own WHERE own.customer_id = c.customer_id AND own.phone_number = t.phone_number)""",
                        "UPDATE card SET stopped_on = :day WHERE customer_id IN (:ids) AND stopped_on IS NULL",
                        "DELETE o FROM card c STRAIGHT_JOIN card_order o USING (card_id) WHERE c.customer_id IN (:ids) AND o.sequence IS NULL",
                        "UPDATE audit_event FORCE INDEX (audit_by_actor) SET detail = '', address = '' WHERE actor IN (:actors)")
                .forEach(statement -> jdbc.sql(statement).params(values).update());
        // Without a name nothing shows any more that two IDs are one person's, so each registration is settled now.
        for (String side : List.of("customer_id", "with_customer_id")) {
            jdbc.sql("DELETE FROM registration WHERE " + side + " IN (:ids) AND NOT applied")
                    .params(values)
                    .update();
            jdbc.sql("UPDATE registration SET same_person = TRUE WHERE " + side + " IN (:ids)")
                    .params(values)
                    .update();
        }
        Map<String, String> emptyValues = emptyValues();
        for (ClassedTable table : inventory.tables()) {
            String emptied = table.columnsThat(DataClass::isErased).stream()
                    .filter(column -> emptyValues.containsKey(table.name() + "." + column))
                    .map(column -> "t." + column + " = " + emptyValues.get(table.name() + "." + column))
                    .collect(joining(", "));
            if (table.deleted() || !emptied.isEmpty()) {
                owned.select(table, ids)
                        .ifPresent(rows -> jdbc.sql((table.deleted()
                                                ? "DELETE t FROM " + rows.tables()
                                                : "UPDATE " + rows.tables() + " SET " + emptied)
                                        + " WHERE " + rows.condition())
                                .params(rows.parameters())
                                .update());
            }
        }
    }

    /** Returns what empties each {@code table.column}. A generated column is left out, as it follows its source. */
    private Map<String, String> emptyValues() {
        Map<String, String> values = new HashMap<>();
        jdbc.sql(
                        "SELECT CONCAT(table_name, '.', column_name), is_nullable = 'YES' FROM information_schema.columns WHERE table_schema = DATABASE() AND is_generated = 'NEVER'")
                .query(row -> {
                    values.put(row.getString(1), row.getBoolean(2) ? "NULL" : "''");
                });
        return values;
    }
}
