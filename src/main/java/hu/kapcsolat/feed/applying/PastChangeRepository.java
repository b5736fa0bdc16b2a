package hu.kapcsolat.feed.applying;

import static hu.kapcsolat.feed.staging.StagingRepository.HOME_SERVICES;

import hu.kapcsolat.feed.format.FeedLayout;
import hu.kapcsolat.feed.format.FeedType;
import hu.kapcsolat.feed.staging.StagingRepository;
import hu.kapcsolat.loyalty.scoring.ClosedMonthRepository;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;

/**
 * Decides whether a change to a fed row reaches a closed month, whoever makes it, and queues the replay. It must run while
 * the stored rows still have their old values.
 */
@Repository
public class PastChangeRepository {
    private static final String UNITS =
            "INSERT IGNORE INTO touched (customer_id, contract_id) SELECT u.customer_id, IF(u.service IN "
                    + HOME_SERVICES + ", '', u.contract_id) FROM ";

    private final JdbcClient jdbc;
    private final ClosedMonthRepository closedMonths;

    PastChangeRepository(JdbcClient jdbc, ClosedMonthRepository closedMonths) {
        this.jdbc = jdbc;
        this.closedMonths = closedMonths;
    }

    /** Starts an empty list of the units whose past is being changed. */
    public void begin() {
        jdbc.sql(
                        "CREATE OR REPLACE TEMPORARY TABLE touched (PRIMARY KEY (customer_id, contract_id)) SELECT customer_id, contract_id FROM repair_due LIMIT 0")
                .update();
    }

    /** Takes off the list, and out of the queue, the units that wait for a repair only because of this import. */
    public void forget(int importId) {
        jdbc.sql(
                        "DELETE touched, due FROM touched JOIN repair_due due USING (customer_id, contract_id) WHERE added_by = ?")
                .param(importId)
                .update();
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
    void record(FeedLayout layout, boolean removing) {
        FeedType type = layout.type();
        String view = viewOfClosedMonths(type);
        if (view == null) {
            return;
        }
        String rows = "staged s LEFT JOIN %s t USING (%s)".formatted(type.table(), StagingRepository.keys(layout));
        String differs =
                " WHERE NOT %s <=> %s".formatted(view.replace('#', 't'), removing ? "NULL" : view.replace('#', 's'))
                        + (type == FeedType.CHARGES ? " AND s.month BETWEEN :start AND :end" : "");
        String contract = rows + " STRAIGHT_JOIN contract u ON u.contract_id = s.contract_id";
        switch (type) {
            case CONTRACTS -> run(UNITS.replace("u.", "s.") + rows + differs);
            case PLANS -> run(UNITS + contract + differs + " AND u.service IN " + HOME_SERVICES);
            case HOLDS -> run(UNITS + rows + """
                     STRAIGHT_JOIN contract c ON c.contract_id = s.contract_id STRAIGHT_JOIN contract u
                    ON u.customer_id = c.customer_id AND (s.kind IN ('overdue', 'over_limit') OR u.contract_id = c.contract_id)""" + differs);
            case REGISTRATIONS -> recordRegistered(rows, differs);
            case LEVELS, POINTS ->
                run("INSERT IGNORE INTO touched (customer_id, contract_id) SELECT s.customer_id, s.contract_id FROM "
                        + rows + differs);
            default -> run(UNITS + contract + differs);
        }
    }

    /**
     * Notes the staged rows' registrations that a close would have applied, had it known of them. This runs once they
     * are stored and screened.
     */
    void recordLateRegistrations(FeedType type, boolean appliedToo) {
        if (type != FeedType.CUSTOMERS && type != FeedType.REGISTRATIONS) {
            return;
        }
        String late = " WHERE NOT t.waiting AND t.declared_on <= :end" + (appliedToo ? "" : " AND t.applied = FALSE");
        for (String side : type == FeedType.CUSTOMERS
                ? List.of("t.customer_id = s.customer_id", "t.with_customer_id = s.customer_id")
                : List.of("t.customer_id = s.customer_id AND t.with_customer_id = s.with_customer_id")) {
            recordRegistered("staged s STRAIGHT_JOIN registration t ON " + side, late);
        }
    }

    /** Notes the units whose undated values the import has changed from a closed month on. */
    void recordFormerValues(int importId) {
        run(UNITS
                + "former_value f STRAIGHT_JOIN contract u ON u.customer_id = f.customer_id AND f.contract_id IN ('', u.contract_id) WHERE f.added_by = "
                + importId + " AND LAST_DAY(f.last_month) < :end");
    }

    /** A companion SIM and its former parent must still be replayed together. */
    void recordFormerParents() {
        jdbc.sql("""
                INSERT IGNORE INTO former_parent (customer_id, parent_customer_id)
                SELECT c.customer_id, parent.customer_id
                FROM staged s JOIN contract c USING (contract_id) JOIN contract parent ON parent.contract_id = c.parent_contract_id
                WHERE NOT s.parent_contract_id <=> c.parent_contract_id AND parent.customer_id <> c.customer_id""").update();
    }

    private void recordRegistered(String rows, String condition) {
        for (String side : List.of("t.customer_id", "t.with_customer_id")) {
            run(UNITS + rows + " STRAIGHT_JOIN contract u ON u.customer_id = " + side + condition);
        }
    }

    /**
     * Returns the SQL for all that the closed months see of the row {@code #}, which is null if they see nothing. It
     * may also use the stored row {@code t}. The undated columns are left to {@link #recordFormerValues}.
     */
    private static @Nullable String viewOfClosedMonths(FeedType type) {
        return switch (type) {
            case CONTRACTS -> """
                    IF(#.activated_on <= :end, CONCAT_WS(' ', #.customer_id, #.activated_on,
                       IF(#.service IN %s, 'home', #.service), IF(#.ended_on <= :end, #.ended_on, 'open')), NULL)""".formatted(HOME_SERVICES);
            case PLANS -> "IF(#.since <= :end, #.plan, NULL)";
            case CHARGES, INVOICES ->
                "IF(#.month BETWEEN :start AND :end, CONCAT_WS(' ', #.month, #.net_amount, #.incoming_minutes), NULL)";
            case HOLDS -> """
                    IF(#.first_day <= :end, CONCAT(IF(#.last_day < :end, #.last_day, 'open'),
                       #.kind = 'suspended' AND IFNULL(#.reason, 'requested') = 'requested'), NULL)""";
            case REGISTRATIONS -> "IF(t.applied, IF(#.declared_on <= :end, LEFT(#.declared_on, 7), 'open'), NULL)";
            case LEVELS -> "CONCAT(#.level, #.since, IFNULL(#.card_number, ''), IFNULL(#.card_expires, ''))";
            case POINTS -> "#.points";
            case CUSTOMERS, CALLS, BUNDLES, OFFERS, PRICES -> null;
        };
    }

    private void run(String sql) {
        closedMonths
                .begun()
                .ifPresent(closed -> jdbc.sql(sql)
                        .param("start", closed.firstDay())
                        .param("end", closed.lastDay())
                        .update());
    }
}
