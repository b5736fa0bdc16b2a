package hu.kapcsolat.operations.personaldata;

import hu.kapcsolat.customer.directory.CustomerIds;
import hu.kapcsolat.customer.directory.Subscriber;
import hu.kapcsolat.platform.database.Columns;
import hu.kapcsolat.platform.time.MonthRange;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.BiPredicate;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;

/** Finds the rows of any table that belong to some customers. */
@Repository
class OwnedRowsRepository {

    private static final String CONTRACTS = "SELECT contract_id FROM contract WHERE customer_id IN (:ids)";

    private final JdbcClient jdbc;

    OwnedRowsRepository(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    /** The rows are those named {@code t} in the tables, for which the condition holds. */
    record Selection(String tables, String condition, Map<String, Object> parameters) {}

    /** The result is empty if there can be no such rows. */
    Optional<Selection> select(ClassedTable table, CustomerIds ids) {
        String own = table.name() + " t";
        String byMonth = own + " FORCE INDEX (PRIMARY)";
        Map<String, Object> parameters = new HashMap<>(Map.of("ids", ids, "actors", actorsOf(ids)));
        BiFunction<String, String, Optional<Selection>> rows =
                (tables, condition) -> Optional.of(new Selection(tables, condition, parameters));
        BiFunction<String, String, Optional<Selection>> through = (owner, key) ->
                rows.apply("%s o STRAIGHT_JOIN %s USING (%s)".formatted(owner, own, key), "o.customer_id IN (:ids)");
        // Each of these gives a statement one more list to look among, and an empty list leaves nothing to find.
        BiPredicate<String, List<?>> list = (name, values) -> {
            parameters.put(name, values);
            return !values.isEmpty();
        };
        return switch (table.owner()) {
            case CUSTOMER -> rows.apply(own, "t.customer_id IN (:ids)");
            case CUSTOMER_BY_MONTH ->
                list.test("months", monthsOf(table))
                        ? rows.apply(byMonth, "t.month IN (:months) AND t.customer_id IN (:ids)")
                        : Optional.empty();

            case CONTRACT_BY_MONTH ->
                list.test("months", monthsOf(table)) && list.test("contracts", texts(CONTRACTS, ids))
                        ? rows.apply(byMonth, "t.month IN (:months) AND t.contract_id IN (:contracts)")
                        : Optional.empty();
            case CONTRACT -> through.apply("contract", "contract_id");
            case BUNDLE -> through.apply("bundle_order", "bundle_id");
            case CARD -> through.apply("card", "card_id");
            case REQUEST -> through.apply("service_request", "reference");
            case ATTACHMENT ->
                rows.apply(
                        "service_request o STRAIGHT_JOIN attachment a USING (reference) STRAIGHT_JOIN " + own
                                + " ON t.attachment_id = a.id",
                        "o.customer_id IN (:ids)");
            case AUDIT_SUBJECT -> rows.apply(own, "t.subject_id IN (:ids)");

            case SIGN_IN -> rows.apply(own + " FORCE INDEX (owner)", "t.owner IN (:actors)");
            case PASSKEY_USER -> rows.apply(own, "t.name IN (:actors)");
            case PASSKEY ->
                rows.apply(
                        "user_entities o STRAIGHT_JOIN " + own + " ON t.user_entity_user_id = o.id",
                        "o.name IN (:actors)");
            case ADDRESSEE -> rows.apply(own, "LEFT(t.customer_ids, 9) IN (:ids)");
            case ATTEMPT_SUBJECT ->
                list.test("subjects", texts("""
                    SELECT customer_id FROM customer WHERE customer_id IN (:ids)
                    UNION ALL SELECT CONCAT('card-', card_id) FROM card WHERE customer_id IN (:ids)""", ids))
                        ? rows.apply(own, "SUBSTRING_INDEX(SUBSTRING_INDEX(t.subject, ':', -1), '/', 1) IN (:subjects)")
                        : Optional.empty();
            case TILL_RECEIPT ->
                list.test(
                                "receipts",
                                texts(
                                        "SELECT reference FROM redemption WHERE customer_id IN (:ids) AND partner_id IS NOT NULL",
                                        ids))
                        ? rows.apply(own, "JSON_VALUE(t.body, '$.reference') IN (:receipts)")
                        : Optional.empty();
            case REPLACED_ROW -> {
                // The import may have removed a contract, which only its copy still ties to the customer.
                boolean hasContracts = list.test(
                        "contracts",
                        texts(
                                CONTRACTS
                                        + " UNION SELECT row_key FROM replaced_row WHERE table_name = 'contract' AND JSON_VALUE(content, '$.customer_id') IN (:ids)",
                                ids));
                yield rows.apply(
                        own,
                        "t.table_name NOT LIKE 'bundle%' AND (JSON_VALUE(t.content, '$.customer_id') IN (:ids) OR JSON_VALUE(t.content, '$.with_customer_id') IN (:ids)"
                                + (hasContracts
                                        ? " OR  JSON_VALUE(t.content, '$.contract_id') IN (:contracts))"
                                        : ")"));
            }
            case JOB ->
                rows.apply(
                        own,
                        "NOT (t.state = 'done' AND t.kind IN ('close', 'check', 'export', 'retention', 'backup'))");
            case ANYBODY -> rows.apply(own, "TRUE");
            case NOBODY -> Optional.empty();
        };
    }

    static List<String> actorsOf(CustomerIds ids) {
        return ids.stream().map(id -> Subscriber.ACTOR_PREFIX + id).toList();
    }

    /** A key that starts with the month needs the months listed, to make each a direct look-up. */
    private List<LocalDate> monthsOf(ClassedTable table) {
        return jdbc.sql("SELECT MIN(month) first, MAX(month) last FROM %s HAVING first IS NOT NULL"
                        .formatted(table.name()))
                .query((row, n) -> new MonthRange(Columns.month(row, "first"), Columns.month(row, "last")).firstDays())
                .optional()
                .orElse(List.of());
    }

    private List<String> texts(String query, CustomerIds ids) {
        return jdbc.sql(query)
                .param("ids", ids)
                .query((row, n) -> row.getString(1))
                .list();
    }
}
