package hu.kapcsolat.feed.applying;

import hu.kapcsolat.customer.contract.UnitId;
import hu.kapcsolat.feed.history.ImportRun;
import hu.kapcsolat.feed.staging.Feed;
import hu.kapcsolat.feed.staging.PastView;
import hu.kapcsolat.feed.staging.StagingRepository;
import hu.kapcsolat.loyalty.scoring.ClosedMonthRepository;
import hu.kapcsolat.platform.database.BatchWriter;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;

/**
 * Decides whether a change to a fed row reaches a closed month, whoever makes it, and queues the replay. It must run while
 * the stored rows still have their old values.
 */
@Repository
public class PastChangeRepository {

    private final JdbcClient jdbc;
    private final ClosedMonthRepository closedMonths;
    private final BatchWriter batches;

    PastChangeRepository(JdbcClient jdbc, ClosedMonthRepository closedMonths, BatchWriter batches) {
        this.jdbc = jdbc;
        this.closedMonths = closedMonths;
        this.batches = batches;
    }

    /** Starts an empty list of the units whose past is being changed. */
    public void begin() {
        jdbc.sql(
                        "CREATE OR REPLACE TEMPORARY TABLE touched (PRIMARY KEY (customer_id, contract_id)) SELECT customer_id, contract_id FROM repair_due LIMIT 0")
                .update();
    }

    /** Takes off the list, and out of the queue, the units that wait for a repair only because of this import. If no close has seen it, its undo leaves the closed months just as they were closed. */
    public void forget(ImportRun undone) {
        if (Objects.equals(undone.closedThrough(), closedMonths.lastFinished().orElse(null))) {
            jdbc.sql(
                            "DELETE touched, due FROM touched JOIN repair_due due USING (customer_id, contract_id) WHERE added_by = ?")
                    .param(undone.id())
                    .update();
        }
    }

    /**
     * Queues the listed units, and returns how many accounts they are in. A unit that was waiting already has more than one
     * cause now, so that no undo takes it out of the queue.
     */
    public long finish(@Nullable Integer importId) {
        String listed = " FROM touched JOIN customer USING (customer_id)";
        jdbc.sql("INSERT INTO repair_due (customer_id, contract_id, added_by) SELECT customer_id, contract_id, ?"
                        + listed + " ON DUPLICATE KEY UPDATE repair_due.added_by = NULL")
                .param(importId)
                .update();
        long accounts = jdbc.sql("SELECT COUNT(DISTINCT IFNULL(group_id, CONCAT(customer_id, contract_id)))" + listed)
                .query(Long.class)
                .single();
        jdbc.sql("DROP TEMPORARY TABLE IF EXISTS touched, previous, previous_fed_row, dated")
                .update();
        return accounts;
    }

    /** Notes the rows that closed months would see differently once the staged ones are stored, or removed. */
    void record(Feed feed, boolean removing) {
        feed.pastView().ifPresent(view -> {
            String rows = "staged s LEFT JOIN %s t USING (%s)"
                    .formatted(feed.layout().table(), StagingRepository.keys(feed.layout()));
            String differ = "NOT %s <=> %s"
                    .formatted(
                            view.seen().replace('#', 't'),
                            removing ? "NULL" : view.seen().replace('#', 's'));
            view.units().forEach(units -> recordUnits(units.formatted(rows, differ)));
        });
    }

    /** Notes units whose ledger must be replayed, whether or not any month is closed. */
    public void record(List<UnitId> units) {
        batches.write(
                "INSERT IGNORE INTO touched (customer_id, contract_id) VALUES (?, ?)",
                units,
                unit -> BatchWriter.row(unit.customerId(), unit.contractKey()));
    }

    /** Notes the registrations {@code t} that a close would have applied, had it known of them. They must be stored and screened. */
    public void recordLateRegistrations(String ofStaged) {
        for (String side : List.of("t.customer_id", "t.with_customer_id")) {
            recordUnits(PastView.unitOf("u")
                    + "staged s STRAIGHT_JOIN registration t ON %s STRAIGHT_JOIN contract u ON u.customer_id = %s WHERE NOT t.waiting AND t.declared_on <= :end"
                            .formatted(ofStaged, side));
        }
    }

    /** Notes the units whose undated values the import has changed from a closed month on. */
    void recordFormerValues(int importId) {
        recordUnits(PastView.unitOf("u")
                + "former_value f STRAIGHT_JOIN contract u ON u.customer_id = f.customer_id AND f.contract_id IN ('', u.contract_id) WHERE f.added_by = "
                + importId + " AND LAST_DAY(f.last_month) < :end");
    }

    private void recordUnits(String query) {
        closedMonths
                .begun()
                .ifPresent(closed -> jdbc.sql("INSERT IGNORE INTO touched (customer_id, contract_id) " + query)
                        .param("start", closed.firstDay())
                        .param("end", closed.lastDay())
                        .update());
    }
}
