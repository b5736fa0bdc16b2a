package hu.kapcsolat.customer.contract;

import static hu.kapcsolat.customer.directory.CustomerColumns.among;
import static hu.kapcsolat.customer.directory.CustomerColumns.parametersOf;

import hu.kapcsolat.customer.directory.CustomerColumns;
import hu.kapcsolat.customer.directory.CustomerIds;
import java.time.LocalDate;
import java.util.Collection;
import java.util.Map;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;

/**
 * Finds the customers behind contracts and phone numbers. Indexes on columns that are nearly always NULL are forced,
 * because their statistics may say that one value fills the table.
 */
@Repository
public class ContractOwnerRepository {

    private final JdbcClient jdbc;

    ContractOwnerRepository(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    public CustomerIds ownersOf(Collection<ContractId> contractIds) {
        return queryFor(contractIds, "SELECT customer_id FROM contract WHERE contract_id IN (:ids)");
    }

    /** Returns the owners of the contracts that had the same numbers as these, or that these replaced. */
    public CustomerIds earlierOwnersOf(Collection<ContractId> contractIds) {
        return queryFor(contractIds, """
                SELECT old.customer_id FROM contract c
                STRAIGHT_JOIN contract old FORCE INDEX (contract_by_number) USING (phone_number)
                WHERE c.contract_id IN (:ids)
                UNION SELECT old.customer_id FROM contract c JOIN contract old ON old.contract_id = c.replaces_contract_id
                WHERE c.contract_id IN (:ids)""");
    }

    /** Returns those who have a contract in force with the number. */
    public CustomerIds withNumberOn(String phoneNumber, LocalDate day) {
        return CustomerColumns.customerIds(jdbc.sql("""
                SELECT customer_id FROM contract
                WHERE phone_number = :number AND activated_on <= :day AND IFNULL(ended_on, :day) >= :day""").params(Map.of("number", phoneNumber, "day", day)));
    }

    /** Returns those who have or once had the number. */
    public CustomerIds everWithNumber(String phoneNumber, int most) {
        return CustomerColumns.customerIds(jdbc.sql("SELECT customer_id FROM contract WHERE phone_number = ? LIMIT ?")
                .params(phoneNumber, most));
    }

    public CustomerIds everWithNumbers(Collection<String> phoneNumbers) {
        return queryFor(
                phoneNumbers,
                "SELECT customer_id FROM contract FORCE INDEX (contract_by_number) WHERE phone_number IN (:ids)");
    }

    /** Returns those whom a companion SIM links to these customers, in either direction, now or in the past. */
    public CustomerIds linkedByCompanions(CustomerIds ids) {
        return CustomerColumns.customerIds(
                jdbc.sql("""
                SELECT parent.customer_id FROM contract own
                STRAIGHT_JOIN contract parent ON parent.contract_id = own.parent_contract_id WHERE %1$s
                UNION ALL SELECT companion.customer_id FROM contract own
                STRAIGHT_JOIN contract companion FORCE INDEX (parent_contract_id)
                ON companion.parent_contract_id = own.contract_id WHERE %1$s
                UNION ALL SELECT parent_customer_id FROM former_parent own WHERE %1$s
                UNION ALL SELECT customer_id FROM former_parent WHERE %2$s""".formatted(among("own.customer_id", ids), among("parent_customer_id", ids)))
                        .params(parametersOf(ids)));
    }

    public long countAccounts() {
        return countAccounts("TRUE", Map.of());
    }

    /** The IDs must be whole groups. */
    public long countAccounts(CustomerIds ids) {
        return countAccounts(among("customer_id", ids), parametersOf(ids));
    }

    private long countAccounts(String condition, Map<String, Object> parameters) {
        return jdbc.sql("""
                SELECT COUNT(DISTINCT COALESCE(group_id, IF(service IN ('mobile', 'prepaid'), CONCAT('-', contract_id), customer_id)))
                FROM contract STRAIGHT_JOIN customer USING (customer_id) WHERE\s""" + condition).params(parameters).query(Long.class).single();
    }

    private CustomerIds queryFor(Collection<?> keys, String sql) {
        return keys.isEmpty()
                ? CustomerIds.of()
                : CustomerColumns.customerIds(jdbc.sql(sql).param("ids", keys));
    }
}
