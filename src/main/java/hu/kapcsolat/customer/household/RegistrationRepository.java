package hu.kapcsolat.customer.household;

import static hu.kapcsolat.customer.directory.CustomerColumns.among;
import static hu.kapcsolat.customer.directory.CustomerColumns.parametersOf;
import static hu.kapcsolat.platform.database.BatchWriter.row;

import hu.kapcsolat.customer.directory.CustomerColumns;
import hu.kapcsolat.customer.directory.CustomerId;
import hu.kapcsolat.customer.directory.CustomerIds;
import hu.kapcsolat.platform.database.BatchWriter;
import hu.kapcsolat.platform.database.Columns;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;

/**
 * Registrations for unified handling. One that names a customer under a framework agreement has no effect, and is never
 * found.
 */
@Repository
public class RegistrationRepository {

    private static final String IN_PROGRAMME = """
            NOT EXISTS (SELECT 1 FROM customer c WHERE c.customer_id = r.customer_id AND c.framework_agreement)
            AND NOT EXISTS (SELECT 1 FROM customer c WHERE c.customer_id = r.with_customer_id AND c.framework_agreement)
            """;

    private final JdbcClient jdbc;
    private final BatchWriter batches;

    RegistrationRepository(JdbcClient jdbc, BatchWriter batches) {
        this.jdbc = jdbc;
        this.batches = batches;
    }

    /** Returns the registrations that name any of these IDs, applied or not. */
    public List<Registration> naming(CustomerIds ids) {
        String side = "SELECT * FROM registration r WHERE %s AND " + IN_PROGRAMME;
        return jdbc
                .sql(side.formatted(among("r.customer_id", ids)) + " UNION ALL "
                        + side.formatted(among("r.with_customer_id", ids)))
                .params(parametersOf(ids))
                .query(RegistrationRepository::registration)
                .list()
                .stream()
                .distinct()
                .toList();
    }

    /** Returns the address that was last declared for each customer's joint card, where there is one. */
    public Map<CustomerId, String> cardAddresses(CustomerIds ids) {
        Map<CustomerId, String> addresses = new HashMap<>();
        jdbc.sql("""
                SELECT holder.customer_id, IFNULL(portal_card_address, card_address) address FROM customer holder
                STRAIGHT_JOIN customer member FORCE INDEX (group_id) ON member.group_id = holder.group_id
                STRAIGHT_JOIN registration r ON r.customer_id = member.customer_id
                WHERE %s AND applied AND IFNULL(portal_card_address, card_address) IS NOT NULL
                ORDER BY IFNULL(portal_declared_on, declared_on) DESC, r.customer_id, with_customer_id""".formatted(among("holder.customer_id", ids)))
                .params(parametersOf(ids))
                .query(row -> {
                    addresses.putIfAbsent(CustomerColumns.customerId(row), row.getString("address"));
                });
        return addresses;
    }

    /**
     * Sets the address of these IDs' joint card, in place of any that was declared before. It stands until the feed
     * brings a new one.
     */
    public void setCardAddress(CustomerIds ids, String address) {
        for (String side : List.of("customer_id", "with_customer_id")) {
            jdbc.sql("UPDATE registration SET portal_card_address = :address WHERE " + side + " IN (:ids)")
                    .params(Map.of("address", address, "ids", ids))
                    .update();
        }
    }

    List<Registration> findUnapplied(LocalDate declaredBy, int most) {
        return jdbc.sql("SELECT * FROM registration r WHERE NOT applied AND declared_on <= ? AND " + IN_PROGRAMME
                        + " LIMIT ?")
                .params(declaredBy, most)
                .query(RegistrationRepository::registration)
                .list();
    }

    /** Returns those of them that these customers declared. */
    List<Registration> findUnapplied(CustomerIds ids, LocalDate declaredBy) {
        return jdbc.sql("SELECT * FROM registration r WHERE " + among("r.customer_id", ids)
                        + " AND NOT applied AND declared_on <= :day AND " + IN_PROGRAMME)
                .params(parametersOf(ids))
                .param("day", declaredBy)
                .query(RegistrationRepository::registration)
                .list();
    }

    /** If a registration was declared before, its earlier date stands. */
    void saveApplied(List<Registration> registrations) {
        batches.write(
                """
                INSERT INTO registration (customer_id, with_customer_id, declared_on, applied) VALUES (?, ?, ?, TRUE)
                ON DUPLICATE KEY UPDATE applied = TRUE, portal_declared_on =
                  IF(VALUES(declared_on) < IFNULL(portal_declared_on, declared_on), VALUES(declared_on), portal_declared_on)""",
                registrations,
                one -> row(one.customerId(), Objects.toString(one.withCustomerId(), ""), one.declaredOn()));
    }

    private static Registration registration(ResultSet row, int rowNumber) throws SQLException {
        return new Registration(
                CustomerColumns.customerId(row),
                CustomerColumns.customerIdOrNull(row, "with_customer_id"),
                Columns.date(row, CustomerColumns.effective(row, "declared_on")));
    }
}
