package hu.kapcsolat.customer.directory;

import static hu.kapcsolat.customer.directory.CustomerColumns.among;
import static hu.kapcsolat.customer.directory.CustomerColumns.parametersOf;
import static hu.kapcsolat.platform.database.BatchWriter.row;

import hu.kapcsolat.platform.NotFoundException;
import hu.kapcsolat.platform.database.BatchWriter;
import hu.kapcsolat.platform.database.Columns;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;
import org.springframework.transaction.support.TransactionSynchronizationManager;
import org.springframework.util.Assert;

/**
 * Finds customers, and locks them. A customer's row is the lock for everything that is filed under it, and a unified
 * group is always locked whole.
 */
@Repository
public class CustomerRepository {

    /** How many customer IDs bulk work takes at a time. */
    public static final int CHUNK_SIZE = 1000;

    /**
     * The index is forced because the column is nearly always NULL, and its statistics may say that one value fills the
     * table.
     */
    private static final String OWN_AND_OTHER =
            "customer own STRAIGHT_JOIN customer other FORCE INDEX (group_id) ON other.group_id = own.group_id";

    private final JdbcClient jdbc;
    private final BatchWriter batches;
    private final PortalChangeWriter portalChanges;

    CustomerRepository(JdbcClient jdbc, BatchWriter batches, PortalChangeWriter portalChanges) {
        this.jdbc = jdbc;
        this.batches = batches;
        this.portalChanges = portalChanges;
    }

    /** An erased customer is not found, so that nobody can sign in as them or file anything new for them. */
    public Optional<Customer> find(CustomerId id) {
        return findEvenIfErased(id).filter(customer -> !customer.isErased());
    }

    public Optional<Customer> findEvenIfErased(CustomerId id) {
        return findAll(CustomerIds.of(id)).stream().findFirst();
    }

    public Customer get(CustomerId id) {
        return find(id).orElseThrow(NotFoundException::new);
    }

    public List<Customer> findAll(CustomerIds ids) {
        return jdbc.sql("SELECT * FROM customer WHERE " + among("customer_id", ids))
                .params(parametersOf(ids))
                .query(CustomerRepository::customer)
                .list();
    }

    /** Returns this customer and those unified with them. */
    public List<Customer> householdOf(CustomerId id) {
        return jdbc.sql("""
                SELECT * FROM customer WHERE customer_id = :id AND group_id IS NULL
                UNION ALL SELECT other.* FROM %s WHERE own.customer_id = :id""".formatted(OWN_AND_OTHER))
                .param("id", id)
                .query(CustomerRepository::customer)
                .list();
    }

    public long count() {
        return jdbc.sql("SELECT COUNT(*) FROM customer").query(Long.class).single();
    }

    public boolean isEmpty() {
        return !jdbc.sql("SELECT EXISTS (SELECT 1 FROM customer)")
                .query(Boolean.class)
                .single();
    }

    /** Returns the chunk of IDs that follows the given one, or without one the first chunk. */
    public CustomerIds chunkAfter(@Nullable CustomerId id) {
        return chunkAfter(id, CHUNK_SIZE);
    }

    public CustomerIds chunkAfter(@Nullable CustomerId id, int size) {
        return chunk(jdbc.sql("SELECT customer_id FROM customer WHERE customer_id > ? ORDER BY customer_id LIMIT ?")
                .params(Objects.toString(id, ""), size));
    }

    public void forEachChunk(Consumer<CustomerIds> work) {
        for (CustomerIds ids = chunkAfter(null); !ids.isEmpty(); ids = chunkAfter(ids.last())) {
            work.accept(ids);
        }
    }

    public CustomerIds between(CustomerId first, CustomerId last) {
        return chunk(jdbc.sql("SELECT customer_id FROM customer WHERE customer_id BETWEEN ? AND ? ORDER BY customer_id")
                .params(first, last));
    }

    /** Returns these IDs and those unified with them. */
    public CustomerIds withGroups(CustomerIds ids) {
        return ids.plus(CustomerColumns.customerIds(
                jdbc.sql("SELECT other.customer_id FROM " + OWN_AND_OTHER + " WHERE " + among("own.customer_id", ids))
                        .params(parametersOf(ids))));
    }

    /** Returns these IDs, those with the same name and the same e-mail address or contact phone, and all that are unified with any of them. */
    public CustomerIds withSamePeople(CustomerIds ids) {
        CustomerIds groups = withGroups(ids);
        CustomerIds all = groups.plus(CustomerColumns.customerIds(
                jdbc.sql("""
                SELECT other.customer_id FROM customer own STRAIGHT_JOIN customer other FORCE INDEX (customer_by_email)
                    ON other.search_email = own.search_email AND other.search_name = own.search_name WHERE %1$s
                UNION SELECT other.customer_id FROM customer own STRAIGHT_JOIN customer other FORCE INDEX (customer_by_phone)
                    ON other.contact_phone = own.contact_phone AND other.search_name = own.search_name WHERE %1$s""".formatted(among("own.customer_id", groups))).params(parametersOf(groups))));
        return all.size() == groups.size() ? groups : withSamePeople(all);
    }

    public CustomerIds findByContactPhone(String number, int most) {
        return CustomerColumns.customerIds(jdbc.sql(
                        "SELECT customer_id FROM customer FORCE INDEX (customer_by_phone) WHERE contact_phone = ? LIMIT ?")
                .params(number, most));
    }

    public CustomerIds groupOf(CustomerId id) {
        return withGroups(CustomerIds.of(id));
    }

    /** Locks and returns a customer's household. */
    public CustomerIds lockGroup(CustomerId id) {
        return lockGroups(CustomerIds.of(id));
    }

    /** Locks and returns these IDs and those unified with them. */
    public CustomerIds lockGroups(CustomerIds ids) {
        return lockWidened(ids, this::withGroups);
    }

    public void saveGroups(Collection<Customer> regrouped) {
        batches.write(
                "UPDATE customer SET group_id = ? WHERE customer_id = ?",
                regrouped,
                member -> row(member.groupId(), member.id()));
    }

    public void setEmail(CustomerId id, String email) {
        portalChanges.apply(PortalChange.to("customer", id, id).set("email", email));
    }

    public void setAddress(CustomerId id, String address) {
        portalChanges.apply(PortalChange.to("customer", id, id).set("address", address));
    }

    /**
     * Locks and returns what the function widens these IDs to, which must be whole groups. A group can grow while we
     * wait for its lock, so this looks again until all of it is locked.
     */
    public CustomerIds lockWidened(CustomerIds ids, UnaryOperator<CustomerIds> widen) {
        Assert.state(TransactionSynchronizationManager.isActualTransactionActive(), "A lock needs a transaction");
        CustomerIds reached = widen.apply(ids);
        while (!reached.isEmpty()) {
            // A range would also wait for the row after it, which is the first of another worker's chunk.
            jdbc.sql("SELECT customer_id FROM customer WHERE customer_id IN (:ids) ORDER BY 1 FOR UPDATE")
                    .param("ids", reached)
                    .query(row -> {});
            CustomerIds grown = withGroups(reached);
            if (grown.size() == reached.size()) {
                return reached;
            }
            reached = widen.apply(grown);
        }
        return reached;
    }

    private static CustomerIds chunk(JdbcClient.StatementSpec query) {
        return CustomerIds.consecutive(
                query.query((row, n) -> CustomerColumns.customerId(row)).list());
    }

    static Customer customer(ResultSet row, int rowNumber) throws SQLException {
        return new Customer(
                CustomerColumns.customerId(row),
                Columns.constant(row, "kind", CustomerType.class),
                row.getString("name"),
                Columns.dateOrNull(row, "birth_date"),
                row.getString("company_number"),
                row.getString("email"),
                Objects.equals(row.getString("contact_phone"), row.getString("released_phone"))
                        ? null
                        : row.getString("contact_phone"),
                row.getString("address"),
                row.getBoolean("framework_agreement"),
                CustomerColumns.customerIdOrNull(row, "group_id"),
                Columns.dateOrNull(row, "erased_on"));
    }

    /** Hands all customers out to several workers, so many at a time, and then empty chunks. */
    public Supplier<CustomerIds> chunks(int size) {
        return new Supplier<>() {
            private @Nullable CustomerId last;

            @Override
            public synchronized CustomerIds get() {
                CustomerIds chunk = chunkAfter(last, size);
                last = chunk.isEmpty() ? last : chunk.last();
                return chunk;
            }
        };
    }
}
