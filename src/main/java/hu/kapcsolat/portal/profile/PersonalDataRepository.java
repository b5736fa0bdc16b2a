package hu.kapcsolat.portal.profile;

import hu.kapcsolat.customer.directory.CustomerIds;
import hu.kapcsolat.platform.database.Columns;
import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;

/**
 * Reads what every feature keeps about a household, table by table. It leaves out secrets, whole card numbers and other
 * people's data. Sign-ins and passkeys have their own pages.
 */
@Repository
class PersonalDataRepository {

    private static final List<String> BY_CUSTOMER = List.of(
            "customer",
            "contract",
            "registration",
            "bundle_order",
            "level_spell",
            "ledger_entry",
            "lot",
            "lot_movement",
            "debt",
            "replaced_score",
            "adjustment",
            "redemption",
            "declaration",
            "notice",
            "confirmation",
            "mail_preference",
            "second_step",
            "bundle_change",
            "service_request",
            "opening_points",
            "forfeiture",
            "standing_order",
            "withdrawal",
            "reminder_sent");

    /** These are about the operator's own work and staff. */
    private static final Set<String> INTERNAL_COLUMNS = Set.of("added_by", "agent", "assigned_to", "awaits_staff");

    private final JdbcClient jdbc;

    PersonalDataRepository(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    Map<String, List<Map<String, String>>> rowsByTable(CustomerIds ids) {
        Map<String, List<Map<String, String>>> tables = new TreeMap<>();
        BY_CUSTOMER.forEach(table -> tables.put(table, rows("* FROM " + table, ids)));
        Stream.of("contract_plan", "hold", "bundle_member")
                .forEach(table -> tables.put(
                        table, rows("t.* FROM contract STRAIGHT_JOIN " + table + " t USING (contract_id)", ids)));
        Stream.of("request_event", "payout")
                .forEach(table -> tables.put(
                        table, rows("t.* FROM service_request STRAIGHT_JOIN " + table + " t USING (reference)", ids)));
        tables.put(
                "attachment",
                rows("reference, name, bytes FROM service_request STRAIGHT_JOIN attachment USING (reference)", ids));
        tables.put("device", rows("customer_id, browser, added_at, used_at FROM device", ids));
        tables.put("opening_level", rows("customer_id, contract_id, level, since FROM opening_level", ids));
        tables.put(
                "card_order",
                rows(
                        "RIGHT(card_number, 4) last_four, reason, ordered_on, due_on FROM card STRAIGHT_JOIN card_order USING (card_id)",
                        ids));
        tables.put("score", rowsOfClosedMonths("* FROM score", "month", "customer_id", ids));
        tables.put(
                "card",
                rows(
                        "RIGHT(card_number, 4) last_four, kind, issued_on, expires, plastic, blocked_on, stopped_on FROM card",
                        ids));
        tables.put(
                "former_parent",
                rows(
                        "customer_id, IF(parent_customer_id IN (:ids), parent_customer_id, NULL) parent_customer_id FROM former_parent",
                        ids));
        tables.put(
                "unopened_lot",
                rowsOfClosedMonths(
                        "score_month, scored_customer_id, scored_contract_id, usable_through FROM unopened_lot",
                        "score_month",
                        "scored_customer_id",
                        ids));
        tables.put(
                "audit_event",
                rows("happened_at, SUBSTRING_INDEX(actor, ':', 1) actor, action FROM audit_event", "subject_id", ids));
        return tables;
    }

    private List<Map<String, String>> rows(String select, CustomerIds ids) {
        return rows(select, "customer_id", ids);
    }

    private List<Map<String, String>> rows(String select, String customerColumn, CustomerIds ids) {
        return read(jdbc.sql("SELECT " + select + " WHERE " + customerColumn + " IN (:ids)")
                .param("ids", ids));
    }

    /** These tables' keys start with the month, so the months are listed to make each a direct look-up. */
    private List<Map<String, String>> rowsOfClosedMonths(
            String select, String monthColumn, String customerColumn, CustomerIds ids) {
        List<LocalDate> months = jdbc.sql("SELECT month FROM closed_month")
                .query((row, n) -> Columns.date(row, "month"))
                .list();
        if (months.isEmpty()) {
            return List.of();
        }
        return read(jdbc.sql("SELECT %s FORCE INDEX (PRIMARY) WHERE %s IN (:months) AND %s IN (:ids)"
                        .formatted(select, monthColumn, customerColumn))
                .params(Map.of("months", months, "ids", ids)));
    }

    /** Values are read as text, so that no driver shifts a time out of UTC. */
    private static List<Map<String, String>> read(JdbcClient.StatementSpec query) {
        return query.<Map<String, String>>query((row, n) -> {
                    Map<String, String> values = new LinkedHashMap<>();
                    for (int column = 1; column <= row.getMetaData().getColumnCount(); column++) {
                        String text = Columns.text(row, column);
                        if (text != null
                                && !INTERNAL_COLUMNS.contains(row.getMetaData().getColumnLabel(column))) {
                            values.put(row.getMetaData().getColumnLabel(column), text);
                        }
                    }
                    return values;
                })
                .list();
    }
}
