package hu.kapcsolat.loyalty.check;

import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;

/**
 * Tells whether two sets of figures agree, without pairing millions of rows. Each side adds up its figures, weighed by
 * a hash of what they belong to. Faults cancel out about once in four billion times.
 */
@Repository
class ChecksumRepository {
    private final JdbcClient jdbc;

    ChecksumRepository(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    /** Whether the movements account for every change in a lot, and for every entry that opens none. */
    boolean lotsMatchEntries() {
        return holds("""
                SELECT held.lots = moved.lots AND held.entries = moved.entries
                FROM (SELECT %s lots, %s entries FROM ledger_entry e LEFT JOIN lot USING (customer_id, entry_no)) held,
                     (SELECT %s lots, %s entries FROM lot_movement) moved""".formatted(
                        checksum("remaining - e.points", "customer_id, entry_no"),
                        checksum("IF(remaining IS NULL, e.points, 0) + debt", "customer_id, entry_no"),
                        checksum("points", "lot_customer_id, lot_no"),
                        checksum("points", "customer_id, entry_no")));
    }

    /** Whether each month was credited as it was first scored. A later correction or repair has its own entry. */
    boolean creditsMatchScores() {
        String unitAndMonth = "month, customer_id, contract_id";
        return holds("""
                SELECT (SELECT %s FROM score WHERE outcome = 'credited')
                     + (SELECT %s FROM replaced_score r STRAIGHT_JOIN score s USING (%s)
                        WHERE NOT EXISTS (
                            SELECT 1 FROM replaced_score earlier
                            WHERE (earlier.customer_id, earlier.contract_id, earlier.month) = (r.customer_id, r.contract_id, r.month)
                              AND earlier.revision < r.revision))
                     = (SELECT %s FROM ledger_entry WHERE kind = 'credit')""".formatted(
                        checksum("score + bonus", unitAndMonth),
                        checksum(
                                "(r.score + r.bonus) * (r.outcome = 'credited') - (s.score + s.bonus) * (s.outcome = 'credited')",
                                unitAndMonth),
                        unitAndMonth,
                        checksum("points", "score_month, scored_customer_id, scored_contract_id")));
    }

    private static String checksum(String figure, String key) {
        return "IFNULL(SUM(IF(%s <> 0, CRC32(CONCAT_WS(' ', %s)) * CAST(%1$s AS DECIMAL(20)), 0)), 0)"
                .formatted(figure, key);
    }

    private boolean holds(String condition) {
        return jdbc.sql(condition).query(Boolean.class).single();
    }
}
