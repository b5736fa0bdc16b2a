package hu.kapcsolat.customer.household;

import static hu.kapcsolat.customer.directory.CustomerColumns.among;
import static hu.kapcsolat.customer.directory.CustomerColumns.parametersOf;
import static hu.kapcsolat.platform.database.BatchWriter.row;

import hu.kapcsolat.customer.directory.CustomerColumns;
import hu.kapcsolat.customer.directory.CustomerId;
import hu.kapcsolat.customer.directory.CustomerIds;
import hu.kapcsolat.customer.directory.PortalChange;
import hu.kapcsolat.customer.directory.PortalChangeWriter;
import hu.kapcsolat.platform.database.BatchWriter;
import hu.kapcsolat.platform.database.Columns;
import hu.kapcsolat.platform.database.Query;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;

/**
 * Registrations for unified handling. One has no effect while it waits for somebody to vouch that its IDs are one
 * person's, or if it names a customer under a framework agreement.
 */
@Repository
public class RegistrationRepository {

    private static final String EFFECTIVE = """
            NOT r.waiting
            AND NOT EXISTS (SELECT 1 FROM customer c WHERE c.customer_id = r.customer_id AND c.framework_agreement)
            AND NOT EXISTS (SELECT 1 FROM customer c WHERE c.customer_id = r.with_customer_id AND c.framework_agreement)
            """;

    private static final String STORED = "SELECT r.*, applied OR " + EFFECTIVE + " effective FROM registration r ";
    private static final String BY_KEY = " WHERE customer_id = ? AND with_customer_id = ?";

    private final JdbcClient jdbc;
    private final BatchWriter batches;
    private final PortalChangeWriter portalChanges;

    RegistrationRepository(JdbcClient jdbc, BatchWriter batches, PortalChangeWriter portalChanges) {
        this.jdbc = jdbc;
        this.batches = batches;
        this.portalChanges = portalChanges;
    }

    /** Returns the effective registrations that name any of these IDs, applied or not. */
    public Query<List<Registration>> naming(CustomerIds ids) {
        return Query.concat(naming("r.customer_id", ids), naming("r.with_customer_id", ids))
                .map(both -> both.stream().distinct().toList());
    }

    private Query<List<Registration>> naming(String side, CustomerIds ids) {
        return Query.select(
                jdbc,
                "customer_id, with_customer_id, declared_on",
                "registration r WHERE " + among(side, ids) + " AND " + EFFECTIVE,
                parametersOf(ids),
                RegistrationRepository::registration);
    }

    /** Returns the address that was last declared for each customer's joint card, where there is one. */
    public Map<CustomerId, String> cardAddresses(CustomerIds ids) {
        Map<CustomerId, String> addresses = new HashMap<>();
        jdbc.sql("""
                SELECT holder.customer_id, card_address address FROM customer holder
                STRAIGHT_JOIN customer member FORCE INDEX (group_id) ON member.group_id = holder.group_id
                STRAIGHT_JOIN registration r ON r.customer_id = member.customer_id
                WHERE %s AND applied AND card_address IS NOT NULL
                ORDER BY declared_on DESC, r.customer_id, with_customer_id""".formatted(among("holder.customer_id", ids)))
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
        findAll(ids)
                .forEach(one -> portalChanges.apply(changeTo(one.registration()).set("card_address", address)));
    }

    List<Registration> findUnapplied(LocalDate declaredBy, int most) {
        return jdbc.sql("SELECT * FROM registration r WHERE NOT applied AND declared_on <= ? AND " + EFFECTIVE
                        + " LIMIT ?")
                .params(declaredBy, most)
                .query(RegistrationRepository::registration)
                .list();
    }

    /** Returns those of them that these customers declared. */
    List<Registration> findUnapplied(CustomerIds ids, LocalDate declaredBy) {
        return jdbc.sql("SELECT * FROM registration r WHERE " + among("r.customer_id", ids)
                        + " AND NOT applied AND declared_on <= :day AND " + EFFECTIVE)
                .params(parametersOf(ids))
                .param("day", declaredBy)
                .query(RegistrationRepository::registration)
                .list();
    }

    void saveApplied(List<Registration> registrations) {
        batches.write(
                """
                INSERT INTO registration (customer_id, with_customer_id, declared_on, applied) VALUES (?, ?, ?, TRUE)
                ON DUPLICATE KEY UPDATE applied = TRUE, waiting = FALSE""",
                registrations,
                one -> row(one.customerId(), Objects.toString(one.withCustomerId(), ""), one.declaredOn()));
    }

    /** Returns all the registrations that name any of these IDs. */
    public List<StoredRegistration> findAll(CustomerIds ids) {
        return jdbc
                .sql(STORED + "WHERE r.customer_id IN (:ids) UNION ALL " + STORED
                        + "WHERE r.with_customer_id IN (:ids)")
                .param("ids", ids)
                .query(RegistrationRepository::stored)
                .list()
                .stream()
                .distinct()
                .toList();
    }

    public List<StoredRegistration> findWaiting(int most) {
        return jdbc.sql(STORED + "FORCE INDEX (registration_waiting) WHERE waiting = TRUE LIMIT ?")
                .param(most)
                .query(RegistrationRepository::stored)
                .list();
    }

    public long countWaiting() {
        return jdbc.sql("SELECT COUNT(*) FROM registration WHERE waiting = TRUE")
                .query(Long.class)
                .single();
    }

    /** Returns the applied or the pending registrations that nobody vouches for, and whose IDs are not plainly one person's. */
    List<Registration> findUnvouched(boolean applied) {
        return jdbc.sql("""
                SELECT r.* FROM registration r
                STRAIGHT_JOIN customer one ON one.customer_id = r.customer_id
                STRAIGHT_JOIN customer other ON other.customer_id = r.with_customer_id
                WHERE applied = ? AND NOT same_person  AND one.customer_id <> other.customer_id
                  AND (one.name = other.name AND one.birth_date = other.birth_date) IS NOT TRUE""")
                .param(applied)
                .query(RegistrationRepository::registration)
                .list();
    }

    /** Makes these the only ones that wait. */
    void setWaiting(List<Registration> registrations) {
        jdbc.sql("UPDATE registration SET waiting = FALSE WHERE waiting = TRUE").update();
        set("waiting = TRUE", registrations);
    }

    void setApplied(List<Registration> registrations, boolean applied) {
        set("applied = " + applied, registrations);
    }

    /** If billing has fed the same registration, the earlier of the two dates stands. */
    void markMadeInPortal(Registration declared) {
        set("in_portal = TRUE", List.of(declared));
        if (findAll(declared.customerIds()).stream()
                .map(StoredRegistration::registration)
                .anyMatch(fed ->
                        fed.key().equals(declared.key()) && fed.declaredOn().isAfter(declared.declaredOn()))) {
            portalChanges.apply(changeTo(declared).set("declared_on", declared.declaredOn()));
        }
    }

    /** Records that staff have found the IDs to be one person's. */
    public void confirm(Registration registration) {
        set("waiting = FALSE", List.of(registration));
        portalChanges.apply(changeTo(registration).set("same_person", true));
    }

    public void delete(Registration registration) {
        portalChanges.apply(changeTo(registration).removal());
    }

    private static PortalChange changeTo(Registration one) {
        return PortalChange.to(
                "registration", one.customerId(), one.customerId(), Objects.toString(one.withCustomerId(), ""));
    }

    private void set(String assignments, List<Registration> registrations) {
        batches.write("UPDATE registration SET " + assignments + BY_KEY, registrations, RegistrationRepository::key);
    }

    private static @Nullable Object[] key(Registration registration) {
        return row(registration.customerId(), Objects.toString(registration.withCustomerId(), ""));
    }

    private static StoredRegistration stored(ResultSet row, int rowNumber) throws SQLException {
        return new StoredRegistration(
                registration(row, rowNumber),
                row.getBoolean("applied"),
                row.getBoolean("waiting"),
                row.getBoolean("effective"),
                row.getBoolean("in_portal"));
    }

    private static Registration registration(ResultSet row, int rowNumber) throws SQLException {
        return new Registration(
                CustomerColumns.customerId(row),
                CustomerColumns.customerIdOrNull(row, "with_customer_id"),
                Columns.date(row, "declared_on"));
    }
}
