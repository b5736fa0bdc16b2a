package hu.kapcsolat.bundle.order;

import static hu.kapcsolat.customer.directory.CustomerColumns.among;
import static hu.kapcsolat.customer.directory.CustomerColumns.parametersOf;
import static java.util.Comparator.comparingInt;
import static java.util.Objects.requireNonNull;

import hu.kapcsolat.customer.contract.ContractColumns;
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
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;

@Repository
public class BundleOrderRepository {
    private final JdbcClient jdbc;

    private final BatchWriter batches;
    private final PortalChangeWriter portalChanges;

    BundleOrderRepository(JdbcClient jdbc, BatchWriter batches, PortalChangeWriter portalChanges) {
        this.batches = batches;
        this.jdbc = jdbc;
        this.portalChanges = portalChanges;
    }

    /** Gives the orders of these customer IDs, and those of others that name one of their contracts. */
    public Query<List<BundleOrder>> touching(CustomerIds customerIds) {
        return Query.concat(
                        bundleIdsIn("bundle_order", customerIds),
                        bundleIdsIn("contract STRAIGHT_JOIN bundle_member USING (contract_id)", customerIds))
                .map(touched -> touched.isEmpty() ? List.of() : withMembers(Set.copyOf(touched)));
    }

    private Query<List<String>> bundleIdsIn(String table, CustomerIds ids) {
        return Query.select(
                jdbc,
                "bundle_id",
                table + " WHERE " + among("customer_id", ids),
                parametersOf(ids),
                (row, n) -> row.getString("bundle_id"));
    }

    private List<BundleOrder> withMembers(Set<String> bundleIds) {
        Map<String, BundleOrder> orders = new LinkedHashMap<>();
        jdbc.sql("""
                SELECT o.bundle_id, o.customer_id, offer, ordered_on, ended_on, changed_on,
                       m.contract_id, position, first_day, last_day, sponsor_id, undated, renumbered
                FROM bundle_order o LEFT JOIN bundle_member m ON m.bundle_id = o.bundle_id
                WHERE o.bundle_id IN (:ids) ORDER BY o.bundle_id, position, first_day""").param("ids", bundleIds).query(row -> {
            orders.putIfAbsent(row.getString("bundle_id"), order(row));
            if (row.getString("contract_id") != null) {
                requireNonNull(orders.get(row.getString("bundle_id")))
                        .memberships()
                        .add(membership(row));
            }
        });
        return List.copyOf(orders.values());
    }

    public List<String> idsHeldBy(CustomerIds customerIds) {
        return jdbc.sql("SELECT bundle_id FROM bundle_order WHERE customer_id IN (:ids)")
                .param("ids", customerIds)
                .query((row, n) -> row.getString(1))
                .list();
    }

    public CustomerIds holdersOf(Collection<String> bundleIds) {
        return CustomerColumns.customerIds(jdbc.sql("SELECT customer_id FROM bundle_order WHERE bundle_id IN (:ids)")
                .param("ids", bundleIds));
    }

    public Optional<CustomerId> holderOf(String bundleId) {
        return jdbc.sql("SELECT customer_id FROM bundle_order WHERE bundle_id = CONVERT(? USING ascii)")
                .param(bundleId)
                .query((row, n) -> CustomerColumns.customerId(row))
                .optional();
    }

    /** Stores what the portal has changed. */
    public void save(BundleOrder before, BundleOrder after, LocalDate today) {
        PortalChange change = PortalChange.to("bundle_order", null, after.id());
        if (!Objects.equals(before.lastDay(), after.lastDay())) {
            portalChanges.apply(change.set("ended_on", after.lastDay()));
        }
        if (!before.memberships().equals(after.memberships())) {
            List<Membership> staying = after.memberships().stream()
                    .filter(one -> one.until() == null)
                    .sorted(comparingInt(Membership::position))
                    .toList();
            portalChanges.apply(change.set(
                            "contract_ids",
                            staying.stream().map(Membership::contractId).toList())
                    .set(
                            "sponsors",
                            staying.stream()
                                    .filter(one -> one.sponsorId() != null)
                                    .map(one -> one.contractId() + ":" + one.sponsorId())
                                    .toList()));
            jdbc.sql("UPDATE bundle_order SET changed_on = ?, keeps_history = TRUE WHERE bundle_id = ?")
                    .params(today, after.id())
                    .update();
            jdbc.sql("DELETE FROM bundle_member WHERE bundle_id = ?")
                    .param(after.id())
                    .update();
            batches.write(
                    """
                    INSERT INTO bundle_member
                      (bundle_id, contract_id, first_day, last_day, position, sponsor_id, undated, renumbered)
                    VALUES (?, ?, ?, ?, ?, ?, ?, ?)""",
                    after.memberships(),
                    one -> BatchWriter.row(
                            after.id(),
                            one.contractId(),
                            one.from(),
                            one.until(),
                            one.position(),
                            one.sponsorId(),
                            one.undated(),
                            one.renumbered()));
        }
    }

    private static BundleOrder order(ResultSet row) throws SQLException {
        return new BundleOrder(
                row.getString("bundle_id"),
                CustomerColumns.customerId(row),
                row.getString("offer"),
                Columns.date(row, "ordered_on"),
                Columns.dateOrNull(row, "ended_on"),
                Columns.dateOrNull(row, "changed_on"),
                new ArrayList<>());
    }

    private static Membership membership(ResultSet row) throws SQLException {
        return new Membership(
                ContractColumns.contractId(row),
                row.getInt("position"),
                Columns.date(row, "first_day"),
                Columns.dateOrNull(row, "last_day"),
                ContractColumns.contractIdOrNull(row, "sponsor_id"),
                row.getBoolean("undated"),
                row.getBoolean("renumbered"));
    }
}
