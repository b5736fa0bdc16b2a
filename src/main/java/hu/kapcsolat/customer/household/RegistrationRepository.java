package hu.kapcsolat.customer.household;

import static hu.kapcsolat.platform.database.BatchWriter.row;

import hu.kapcsolat.customer.directory.Chunk;
import hu.kapcsolat.customer.directory.CustomerRepository;
import hu.kapcsolat.platform.database.BatchWriter;
import hu.kapcsolat.platform.database.Columns;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.LocalDate;
import java.util.Collection;
import java.util.List;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;

/** Keeps registrations and turns them into groups. One that names a framework customer has no effect. */
@Repository
public class RegistrationRepository {
    private static final String IN_PROGRAMME = """
            NOT EXISTS (SELECT 1 FROM customer c WHERE c.customer_id = r.customer_id AND c.framework_agreement)
            AND NOT EXISTS (SELECT 1 FROM customer c WHERE c.customer_id = r.with_customer_id AND c.framework_agreement)
            """;

    private final JdbcClient jdbc;
    private final BatchWriter batches;
    private final CustomerRepository customers;

    RegistrationRepository(JdbcClient jdbc, BatchWriter batches, CustomerRepository customers) {
        this.jdbc = jdbc;
        this.batches = batches;
        this.customers = customers;
    }

    /** The registrations that name any of these IDs, applied or not. */
    public List<Registration> naming(Collection<String> ids) {
        String side = "SELECT * FROM registration r WHERE %s IN (:ids) AND " + IN_PROGRAMME;
        return Chunk.select(
                        jdbc,
                        ids,
                        side.formatted("r.customer_id") + " UNION ALL " + side.formatted("r.with_customer_id"))
                .query(RegistrationRepository::registration)
                .list()
                .stream()
                .distinct()
                .toList();
    }

    /** Applies the next chunk of imported registrations declared by the day, and says how many there were. */
    public int applyNextDue(LocalDate day) {
        List<Registration> due = jdbc.sql("SELECT * FROM registration r WHERE NOT applied AND declared_on <= ? AND "
                        + IN_PROGRAMME + " LIMIT ?")
                .params(day, CustomerRepository.CHUNK)
                .query(RegistrationRepository::registration)
                .list();
        if (!due.isEmpty()) {
            apply(due);
        }
        return due.size();
    }

    /** Joins the IDs at once. If a registration was declared before, its earlier date stands. */
    public void apply(List<Registration> registrations) {
        List<String> named = registrations.stream()
                .flatMap(one -> one.customerIds().stream())
                .toList();
        GroupMerger groups = new GroupMerger(customers.all(customers.lockGroups(named)));
        registrations.forEach(groups::join);
        batches.write(
                "UPDATE customer SET group_id = ? WHERE customer_id = ?",
                groups.customerIds(),
                id -> row(groups.lowestWith(id), id));
        batches.write("""
                INSERT INTO registration (customer_id, with_customer_id, declared_on, applied) VALUES (?, ?, ?, TRUE)
                ON DUPLICATE KEY UPDATE applied = TRUE, portal_declared_on =
                    IF(VALUES(declared_on) < IFNULL(portal_declared_on, declared_on), VALUES(declared_on), portal_declared_on)""", registrations, one -> row(one.customerId(), one.withCustomerId(), one.declaredOn()));
    }

    private static Registration registration(ResultSet row, int rowNumber) throws SQLException {
        return new Registration(
                row.getString("customer_id"),
                row.getString("with_customer_id"),
                Columns.date(row, Columns.amended(row, "declared_on")));
    }
}
