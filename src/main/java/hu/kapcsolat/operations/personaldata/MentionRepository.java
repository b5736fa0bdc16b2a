package hu.kapcsolat.operations.personaldata;

import static java.util.stream.Collectors.joining;

import hu.kapcsolat.customer.directory.CustomerColumns;
import hu.kapcsolat.customer.directory.CustomerId;
import hu.kapcsolat.customer.directory.CustomerIds;
import hu.kapcsolat.platform.audit.AuditEvent;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;

/** Takes a customer's name, addresses and numbers out of what is filed under other customers. */
@Repository
class MentionRepository {

    /** A shorter text would be found inside ordinary words. */
    private static final int SHORTEST = 5;

    private static final Map<String, List<String>> REDACTED = Map.of(
            "notice",
            List.of("text_en", "text_hu"),
            "queued_message",
            List.of("subject", "body"),
            "service_request",
            List.of("details", "findings"),
            "request_event",
            List.of("text_en", "text_hu"),
            "adjustment",
            List.of("reason"),
            "bonus",
            List.of("reason"),
            "declaration",
            List.of("wording", "card_address"));

    private final JdbcClient jdbc;
    private final OwnedRowsRepository owned;
    private final DataInventory inventory;

    MentionRepository(JdbcClient jdbc, OwnedRowsRepository owned, DataInventory inventory) {
        this.jdbc = jdbc;
        this.owned = owned;
        this.inventory = inventory;
    }

    /** Returns those who have shared an account, a bundle, a companion SIM or a transferred contract with the customer. */
    CustomerIds findAcquaintances(CustomerId id) {
        return CustomerColumns.customerIds(jdbc.sql("""
                SELECT partner_id FROM former_partner WHERE customer_id = :id
                UNION SELECT with_customer_id FROM registration WHERE customer_id = :id AND with_customer_id <> ''
                UNION SELECT customer_id FROM registration WHERE with_customer_id = :id
                UNION SELECT other.customer_id FROM contract own STRAIGHT_JOIN contract other
                    ON other.contract_id IN (own.parent_contract_id, own.replaces_contract_id) WHERE own.customer_id = :id
                UNION SELECT other.customer_id FROM contract own STRAIGHT_JOIN contract other FORCE INDEX (parent_contract_id)
                    ON other.parent_contract_id = own.contract_id WHERE own.customer_id = :id
                UNION SELECT o.customer_id FROM contract own STRAIGHT_JOIN group_invitation USING (phone_number)
                    STRAIGHT_JOIN bundle_order o USING (bundle_id) WHERE own.customer_id = :id
                UNION SELECT o.customer_id FROM contract own STRAIGHT_JOIN bundle_member USING (contract_id)
                    STRAIGHT_JOIN bundle_order o USING (bundle_id) WHERE own.customer_id = :id
                UNION SELECT other.customer_id FROM contract own STRAIGHT_JOIN bundle_member m USING (contract_id)
                    STRAIGHT_JOIN bundle_member mate ON mate.bundle_id = m.bundle_id
                    STRAIGHT_JOIN contract other ON other.contract_id = mate.contract_id WHERE own.customer_id = :id
                UNION SELECT other.customer_id FROM bundle_order o STRAIGHT_JOIN bundle_member m USING (bundle_id)
                    STRAIGHT_JOIN contract other ON other.contract_id = m.contract_id WHERE o.customer_id = :id""").param("id", id));
    }

    /** Returns the texts by which these customers can be recognised. */
    Set<String> findIdentifiers(CustomerIds ids) {
        Set<String> found = new HashSet<>();
        for (String query : List.of(
                "SELECT name, company_number, email, contact_phone, address FROM customer",
                "SELECT JSON_VALUE(content, '$.email'), JSON_VALUE(content, '$.address') FROM fed_row",
                "SELECT phone_number, install_address FROM contract",
                "SELECT recipient, address FROM redemption")) {
            jdbc.sql(query + " WHERE " + CustomerColumns.among("customer_id", ids))
                    .params(CustomerColumns.parametersOf(ids))
                    .query(row -> {
                        for (int column = 1; column <= row.getMetaData().getColumnCount(); column++) {
                            String text = row.getString(column);
                            if (text != null && text.length() >= SHORTEST) {
                                found.add(text);
                            }
                        }
                    });
        }
        return found;
    }

    void redact(CustomerIds others, String identifier) {
        for (ClassedTable table : inventory.tables()) {
            for (String column : REDACTED.getOrDefault(table.name(), List.of())) {

                owned.select(table, others)
                        .ifPresent(rows -> jdbc.sql(
                                        "UPDATE %s SET t.%3$s = REGEXP_REPLACE(t.%3$s, :pattern, '…') WHERE %2$s"
                                                .formatted(rows.tables(), rows.condition(), column))
                                .params(rows.parameters())
                                .param(
                                        "pattern",
                                        patternOf(identifier, table.name().equals("service_request")))
                                .update());
            }
        }
        Stream.of(
                        "UPDATE audit_event SET detail = '' WHERE subject_id IN (:ids) AND LOCATE(:text, detail)",
                        "UPDATE registration SET card_address = NULL WHERE customer_id IN (:ids) AND card_address = :text",
                        "UPDATE fed_row SET content = JSON_SET(content, '$.card_address', '') WHERE customer_id IN (:ids) AND JSON_VALUE(content, '$.card_address') = :text")
                .forEach(statement -> jdbc.sql(statement)
                        .params(Map.of("ids", others, "text", identifier))
                        .update());
    }

    /**
     * Matches the text in any case and with any spaces, such as the no-break ones that keep a phone number on one line. In
     * JSON, its quotation marks and backslashes are stored escaped, and a line break as {@code \n}.
     */
    private static String patternOf(String text, boolean inJson) {
        return Arrays.stream(text.strip().split("[\\s\\u00a0]+"))
                .map(word -> inJson ? word.replaceAll("[\"\\\\]", "\\\\$0") : word)
                .map(Pattern::quote)
                .collect(joining("(?:[\\s\\x{a0}]" + (inJson ? "|\\\\[nrt]" : "") + ")+", "(?i)", ""));
    }

    /** Deletes what is filed under the customers' phone numbers alone, unless the number has gone on to somebody else. */
    void deleteByPhoneNumber(CustomerIds ids) {
        List<String> numbers = jdbc.sql("""
                SELECT phone_number FROM contract own WHERE customer_id IN (:ids) AND phone_number IS NOT NULL AND NOT EXISTS (
                    SELECT 1 FROM contract other FORCE INDEX (contract_by_number)
                    WHERE other.phone_number = own.phone_number AND other.customer_id NOT IN (:ids))""")
                .param("ids", ids)
                .query((row, n) -> row.getString(1))
                .list();
        if (!numbers.isEmpty()) {
            jdbc.sql("DELETE FROM group_invitation WHERE phone_number IN (:numbers)")
                    .param("numbers", numbers)
                    .update();
            jdbc.sql("DELETE FROM queued_message WHERE recipient IN (:numbers) AND customer_ids = ''")
                    .param("numbers", numbers)
                    .update();
            deleteCounts(numbers);
        }
    }

    /** Returns the network addresses that the customers, or strangers in their name, have come from. */
    List<String> findNetworkAddresses(CustomerIds ids) {
        return jdbc.sql("""
                SELECT address FROM audit_event WHERE subject_id IN (:ids) AND actor = :anonymous AND address <> ''
                UNION SELECT address FROM audit_event WHERE actor IN (:actors) AND address <> ''""")
                .params(Map.of(
                        "ids", ids, "anonymous", AuditEvent.ANONYMOUS, "actors", OwnedRowsRepository.actorsOf(ids)))
                .query((row, n) -> row.getString(1))
                .list();
    }

    /** Deletes the counts of tries that are kept under these numbers or networks. */
    void deleteCounts(List<String> subjects) {
        if (!subjects.isEmpty()) {
            jdbc.sql("DELETE FROM try_count WHERE SUBSTRING_INDEX(subject, ':', -1) IN (:subjects)")
                    .param("subjects", subjects)
                    .update();
        }
    }
}
