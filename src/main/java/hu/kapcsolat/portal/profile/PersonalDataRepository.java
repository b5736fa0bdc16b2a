package hu.kapcsolat.portal.profile;

import hu.kapcsolat.customer.billing.ChargeRepository;
import hu.kapcsolat.platform.database.Columns;
import hu.kapcsolat.platform.database.TransactionRunner;
import hu.kapcsolat.platform.time.Today;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;

/** What is kept about some customer IDs, by table. Secrets, whole card numbers and anybody else's data are left out; sign-ins and passkeys have their own pages. */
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
            "mail_preference",
            "service_request",
            "opening_points",
            "forfeiture",
            "reminder_sent");

    private final JdbcClient jdbc;
    private final ChargeRepository charges;
    private final Today today;
    private final TransactionRunner transactions;

    PersonalDataRepository(JdbcClient jdbc, ChargeRepository charges, Today today, TransactionRunner transactions) {
        this.jdbc = jdbc;
        this.charges = charges;
        this.today = today;
        this.transactions = transactions;
    }

    Map<String, Object> of(List<String> ids) {
        return transactions.snapshot(() -> {
            Map<String, Object> data = new TreeMap<>();
            BY_CUSTOMER.forEach(table -> data.put(table, rows("* FROM " + table, ids)));
            Stream.of("contract_plan", "hold", "bundle_member")
                    .forEach(table -> data.put(
                            table, rows("t.* FROM contract STRAIGHT_JOIN " + table + " t USING (contract_id)", ids)));
            Stream.of("request_event", "payout")
                    .forEach(table -> data.put(
                            table,
                            rows("t.* FROM service_request STRAIGHT_JOIN " + table + " t USING (reference)", ids)));
            data.put("opening_level", rows("customer_id, contract_id, level, since FROM opening_level", ids));
            data.put(
                    "card_order",
                    rows(
                            "RIGHT(card_number, 4) last_four, reason, ordered_on, due_on FROM card STRAIGHT_JOIN card_order USING (card_id)",
                            ids));
            data.put("charge", charges.invoices(ids, today.month()));
            data.put("score", rows("score.* FROM closed_month STRAIGHT_JOIN score USING (month)", ids));
            data.put(
                    "card",
                    rows(
                            "RIGHT(card_number, 4) last_four, kind, issued_on, expires, plastic, blocked_on, stopped_on FROM card",
                            ids));
            data.put(
                    "audit_event",
                    rows("happened_at, SUBSTRING_INDEX(actor, ':', 1) actor, action FROM audit_event", ids));
            return data;
        });
    }

    /** As text, so that no driver shifts a time out of UTC. */
    private List<Map<String, String>> rows(String select, List<String> ids) {
        return jdbc.sql("SELECT " + select + " WHERE customer_id IN (:ids)")
                .param("ids", ids)
                .<Map<String, String>>query((row, n) -> {
                    Map<String, String> values = new LinkedHashMap<>();
                    for (int column = 1; column <= row.getMetaData().getColumnCount(); column++) {
                        String text = Columns.text(row, column);
                        if (text != null) {
                            values.put(row.getMetaData().getColumnLabel(column), text);
                        }
                    }
                    return values;
                })
                .list();
    }
}
