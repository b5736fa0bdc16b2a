package hu.kapcsolat.bundle.watch;

import static hu.kapcsolat.platform.database.BatchWriter.row;

import hu.kapcsolat.bundle.eligibility.BundleState;
import hu.kapcsolat.customer.directory.CustomerRepository;
import hu.kapcsolat.platform.database.BatchWriter;
import hu.kapcsolat.platform.database.Columns;
import java.time.LocalDate;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;

/** What each bundle's members were last told. An import marks the bundles that it may have changed as due. */
@Repository
class BundleWatchRepository {
    private final JdbcClient jdbc;
    private final BatchWriter batches;

    BundleWatchRepository(JdbcClient jdbc, BatchWriter batches) {
        this.jdbc = jdbc;
        this.batches = batches;
    }

    /** Locks them, so that another node waits and then finds them done. */
    List<BundleWatch> takeDue(LocalDate day) {
        return jdbc.sql("""
                SELECT w.*, (SELECT customer_id FROM bundle_order o WHERE o.bundle_id = w.bundle_id) customer_id
                FROM bundle_watch w WHERE look_on <= ? LIMIT ? FOR UPDATE""")
                .params(day, CustomerRepository.CHUNK)
                .query((row, n) -> new BundleWatch(
                        row.getString("bundle_id"),
                        row.getString("customer_id"),
                        row.getString("state") == null ? null : Columns.constant(row, "state", BundleState.class),
                        Columns.list(row, "contract_ids"),
                        Columns.dateOrNull(row, "look_on")))
                .list();
    }

    void save(List<BundleWatch> told) {
        batches.write(
                "UPDATE bundle_watch SET state = ?, contract_ids = ?, look_on = ? WHERE bundle_id = ?",
                told,
                one -> row(one.state(), one.contractIds(), one.lookOn(), one.bundleId()));
    }

    void makeDue(Collection<String> customerIds, LocalDate day) {
        jdbc.sql(
                        "UPDATE bundle_order JOIN bundle_watch USING (bundle_id) SET look_on = :day WHERE customer_id IN (:ids)")
                .params(Map.of("day", day, "ids", customerIds))
                .update();
    }
}
