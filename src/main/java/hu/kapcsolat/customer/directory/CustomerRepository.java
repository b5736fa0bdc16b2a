package hu.kapcsolat.customer.directory;

import hu.kapcsolat.platform.database.Columns;
import hu.kapcsolat.platform.text.Digits;
import hu.kapcsolat.platform.web.Pages;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.LocalDate;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;

/** Finds customer IDs, and locks them: a customer's row guards everything that is filed under it. */
@Repository
public class CustomerRepository {
    /** How many customer IDs bulk work takes at a time. */
    public static final int CHUNK = 1000;

    // These columns are nearly always NULL, so their statistics may say that one value fills the table.
    private static final String GROUPS = """
            SELECT other.customer_id FROM customer own STRAIGHT_JOIN customer other FORCE INDEX (group_id) ON other.group_id = own.group_id
            WHERE own.customer_id IN (:ids)""";

    private static final String COMPANIONS = """
            SELECT parent.customer_id FROM contract own STRAIGHT_JOIN contract parent ON parent.contract_id = own.parent_contract_id
            WHERE own.customer_id IN (:ids)
            UNION ALL
            SELECT companion.customer_id FROM contract own STRAIGHT_JOIN contract companion FORCE INDEX (parent_contract_id)
              ON companion.parent_contract_id = own.contract_id
            WHERE own.customer_id IN (:ids)
            UNION ALL
            SELECT parent_customer_id FROM former_parent WHERE customer_id IN (:ids)
            UNION ALL
            SELECT customer_id FROM former_parent WHERE parent_customer_id IN (:ids)""";

    private final JdbcClient jdbc;

    CustomerRepository(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    public Optional<Customer> find(String id) {
        return all(List.of(id)).stream().findFirst();
    }

    public Customer one(String id) {
        return Digits.exactly(Customer.ID_LENGTH, id)
                .filter(id::equals)
                .flatMap(this::find)
                .orElseThrow(Pages::notFound);
    }

    public List<Customer> all(Collection<String> ids) {
        return Chunk.select(jdbc, ids, "SELECT * FROM customer WHERE customer_id IN (:ids)")
                .query(CustomerRepository::customer)
                .list();
    }

    /** This customer and those unified with them. */
    public List<Customer> householdOf(String id) {
        return jdbc.sql("""
                SELECT * FROM customer WHERE customer_id = :id AND group_id IS NULL
                UNION ALL
                SELECT other.* FROM customer own STRAIGHT_JOIN customer other FORCE INDEX (group_id) ON other.group_id = own.group_id
                WHERE own.customer_id = :id""").param("id", id).query(CustomerRepository::customer).list();
    }

    /** Those who have a contract in force with the phone number. */
    public List<Customer> withNumber(String phoneNumber, LocalDate day) {
        List<String> ids = jdbc.sql(
                        "SELECT customer_id FROM contract WHERE phone_number = :number AND activated_on <= :day AND COALESCE(portal_ended_on, ended_on, :day) >= :day")
                .params(Map.of("number", phoneNumber, "day", day))
                .query((row, n) -> row.getString(1))
                .list();
        return ids.isEmpty() ? List.of() : all(ids);
    }

    public long count() {
        return jdbc.sql("SELECT COUNT(*) FROM customer").query(Long.class).single();
    }

    public boolean none() {
        return !jdbc.sql("SELECT EXISTS (SELECT 1 FROM customer)")
                .query(Boolean.class)
                .single();
    }

    /** The next chunk of IDs in order; the empty ID comes before them all. */
    public List<String> chunkAfter(String id) {
        return Chunk.of(
                ids(jdbc.sql("SELECT customer_id FROM customer WHERE customer_id > ? ORDER BY customer_id LIMIT ?")
                        .params(id, CHUNK)));
    }

    public void forEachChunk(Consumer<List<String>> work) {
        for (List<String> ids = chunkAfter(""); !ids.isEmpty(); ids = chunkAfter(ids.get(ids.size() - 1))) {
            work.accept(ids);
        }
    }

    public List<String> between(String firstId, String lastId) {
        return Chunk.of(
                ids(jdbc.sql("SELECT customer_id FROM customer WHERE customer_id BETWEEN ? AND ? ORDER BY customer_id")
                        .params(firstId, lastId)));
    }

    /** These IDs and those unified with them, in order. */
    public List<String> withGroups(Collection<String> ids) {
        return Chunk.union(ids, ids(Chunk.select(jdbc, ids, GROUPS)));
    }

    public List<String> groupOf(String id) {
        return withGroups(List.of(id));
    }

    /** For one customer's own business, which gives up soon: waiting out a long import would fill the pool. */
    public List<String> lockGroup(String id) {
        return lock(List.of(id), this::withGroups, " WAIT 5");
    }

    /** Locks and returns these IDs and those unified with them. */
    public List<String> lockGroups(Collection<String> ids) {
        return lock(ids, this::withGroups, "");
    }

    /** Locks and returns every ID that points can flow to or from: by unification, or by a companion SIM, now or once. */
    public List<String> lockPointSharers(Collection<String> ids) {
        return lock(ids, this::withPointSharers, "");
    }

    /** A group can grow while we wait for its lock, so look again until all of it is locked. */
    private List<String> lock(
            Collection<String> ids, Function<Collection<String>, List<String>> widen, String patience) {
        List<String> reached = widen.apply(ids);
        while (true) {
            // Never a range, which would also wait for the row after it: the first of another worker's chunk.
            ids(jdbc.sql("SELECT customer_id FROM customer WHERE customer_id IN (:ids) ORDER BY 1 FOR UPDATE"
                            + patience)
                    .param("ids", reached));
            List<String> grown = withGroups(reached);
            if (grown.size() == reached.size()) {
                return reached;
            }
            reached = widen.apply(grown);
        }
    }

    private List<String> withPointSharers(Collection<String> ids) {
        Set<String> reached = new HashSet<>(ids);
        for (Collection<String> newest = ids; !newest.isEmpty(); ) {
            newest = ids(Chunk.select(jdbc, newest, GROUPS + " UNION ALL " + COMPANIONS)).stream()
                    .filter(reached::add)
                    .toList();
        }
        return Chunk.union(ids, reached);
    }

    private static List<String> ids(JdbcClient.StatementSpec query) {
        return query.query((row, n) -> row.getString(1)).list();
    }

    private static Customer customer(ResultSet row, int rowNumber) throws SQLException {
        return new Customer(
                row.getString("customer_id"),
                Columns.constant(row, "kind", CustomerType.class),
                row.getString("name"),
                Columns.dateOrNull(row, "birth_date"),
                row.getString("company_number"),
                row.getString(Columns.amended(row, "email")),
                row.getString(Columns.amended(row, "address")),
                row.getBoolean("framework_agreement"),
                row.getString("group_id"));
    }
}
