package hu.kapcsolat.bundle.watch;

import static hu.kapcsolat.platform.database.BatchWriter.row;

import hu.kapcsolat.bundle.eligibility.BundleState;
import hu.kapcsolat.customer.contract.ContractId;
import hu.kapcsolat.customer.directory.CustomerRepository;
import hu.kapcsolat.platform.database.BatchWriter;
import hu.kapcsolat.platform.database.Columns;
import java.time.LocalDate;
import java.util.Collection;
import java.util.List;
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

    /**
     * Returns the bundles that are due for a check, and locks them, so that another node waits and then finds them
     * done.
     */
    List<BundleWatch> takeDue(LocalDate day) {
        return jdbc.sql("SELECT * FROM bundle_watch WHERE look_on <= ? LIMIT ? FOR UPDATE")
                .params(day, CustomerRepository.CHUNK_SIZE)
                .query((row, n) -> new BundleWatch(
                        row.getString("bundle_id"),
                        Columns.constantOrNull(row, "state", BundleState.class),
                        Columns.list(row, "contract_ids").stream()
                                .map(ContractId::new)
                                .toList(),
                        Columns.dateOrNull(row, "look_on")))
                .list();
    }

    List<String> findEnded(Collection<String> bundleIds) {
        return jdbc.sql("SELECT bundle_id FROM bundle_watch WHERE bundle_id IN (:ids) AND state = 'ended'")
                .param("ids", bundleIds)
                .query((row, n) -> row.getString(1))
                .list();
    }

    void save(List<BundleWatch> watches) {
        batches.write(
                "UPDATE bundle_watch SET state = ?, contract_ids = ?, look_on = ? WHERE bundle_id = ?",
                watches,
                one -> row(one.state(), one.contractIds(), one.lookOn(), one.bundleId()));
    }

    void makeDue(Collection<String> bundleIds, LocalDate day) {
        batches.write("UPDATE bundle_watch SET look_on = ? WHERE bundle_id = ?", bundleIds, id -> row(day, id));
    }
}
