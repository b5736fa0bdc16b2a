package hu.kapcsolat.loyalty.check;

import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;

/**
 * Works out every figure a second way, in SQL. It reads the tables of several features on purpose, because it must not
 * trust their code.
 */
@Repository
class LedgerCheckRepository {

    private static final int MOST_PER_RULE = 20;

    // Each of these describes the rows that break one rule. SQL_BIG_RESULT groups by sorting; without it, millions of
    // groups go through an index on disk.

    private static final String WRONG_LOTS = """
            SELECT CONCAT('Lot ', customer_id, '-', entry_no, ' holds ', remaining, ', but its entries give ', due)
            FROM (SELECT lot.customer_id, lot.entry_no, remaining, e.points + (
                      SELECT IFNULL(SUM(m.points), 0) FROM lot_movement m
                      WHERE m.lot_customer_id = lot.customer_id AND m.lot_no = lot.entry_no) due
                  FROM lot JOIN ledger_entry e USING (customer_id, entry_no)) lots
            WHERE remaining <> due""";

    private static final String WRONG_ENTRIES = """
            SELECT CONCAT('Entry ', customer_id, '-', entry_no, ' is for ', points, ', but its lots and debt moved by ', moved)
            FROM (SELECT e.customer_id, e.entry_no, e.points, IF(lot.entry_no IS NULL, 0, e.points) - e.debt + (
                      SELECT IFNULL(SUM(m.points), 0) FROM lot_movement m
                      WHERE m.customer_id = e.customer_id AND m.entry_no = e.entry_no) moved
                  FROM ledger_entry e LEFT JOIN lot USING (customer_id, entry_no)) entries
            WHERE points <> moved""";

    private static final String MISSING_ENTRIES = """
            SELECT CONCAT('Customer ', customer_id, ' has ', COUNT(*), ' entries, numbered up to ', MAX(entry_no))
            FROM ledger_entry GROUP BY customer_id HAVING COUNT(*) <> MAX(entry_no)""";

    private static final String WRONG_BALANCES = """
            SELECT SQL_BIG_RESULT CONCAT('Account ', account, ' has a balance of ', SUM(booked), ' in the ledger and ', SUM(held), ' in lots and debt')
            FROM (SELECT IFNULL(group_id, TRIM(CONCAT(customer_id, ' ', contract_id))) account, booked, held
                  FROM (SELECT SQL_BIG_RESULT customer_id, contract_id, SUM(points) booked, 0 held FROM ledger_entry GROUP BY 1, 2
                        UNION ALL SELECT SQL_BIG_RESULT customer_id, contract_id, 0, SUM(remaining) FROM lot GROUP BY 1, 2
                        UNION ALL SELECT customer_id, contract_id, 0, -points FROM debt) units
                  JOIN customer USING (customer_id)) accounts
            GROUP BY account HAVING SUM(booked) <> SUM(held)""";

    private static final String WRONG_REDEMPTIONS = """
            SELECT SQL_BIG_RESULT CONCAT('Redemption ', reference, ' is for ', SUM(sold), ', but the ledger took ', SUM(taken))
            FROM (SELECT reference, points sold, 0 taken FROM redemption
                  UNION ALL SELECT reference, 0, -points FROM ledger_entry WHERE kind IN ('spend', 'reversal')) sales
            GROUP BY reference HAVING SUM(sold) <> SUM(taken)""";

    private static final String WRONG_LIABILITY = """
            SELECT CONCAT('The running total of ', IFNULL(CONCAT('lots usable through ', usable_through), 'debts'), ' is ',
                          SUM(recorded), ', but they come to ', SUM(held))
            FROM (SELECT usable_through, points recorded, 0 held FROM liability_change
                  UNION ALL SELECT usable_through, 0, SUM(remaining) FROM lot IGNORE INDEX (lot_by_last_day) GROUP BY 1
                  UNION ALL SELECT NULL, 0, points FROM debt) totals
            GROUP BY usable_through HAVING SUM(recorded) <> SUM(held)""";

    private static final String WRONG_CREDITS = """
            SELECT SQL_BIG_RESULT CONCAT('Unit ', TRIM(CONCAT(customer_id, ' ', contract_id)), ' earned ', SUM(earned), ' for ',
                          DATE_FORMAT(month, '%Y-%m'), ', but was credited ', SUM(credited))
            FROM (SELECT month, customer_id, contract_id, 0 credited, IFNULL((SELECT (r.score + r.bonus) * (r.outcome = 'credited') FROM replaced_score r
                      WHERE (r.customer_id, r.contract_id, r.month) = (s.customer_id, s.contract_id, s.month)
                      ORDER BY revision LIMIT 1), (score + bonus) * (outcome = 'credited')) earned
                  FROM score s
                  UNION ALL SELECT score_month, scored_customer_id, scored_contract_id, points, 0
                  FROM ledger_entry WHERE kind = 'credit') months
            GROUP BY month, customer_id, contract_id HAVING SUM(earned) <> SUM(credited)""";

    private static final String PASSED_OVER = """
            SELECT DISTINCT CONCAT('Account ', IFNULL(group_id, TRIM(CONCAT(customer_id, ' ', contract_id))), ' awaited repair at the last close, and still does. Run "repair"')
            FROM repair_due STRAIGHT_JOIN customer USING (customer_id) WHERE overdue""";

    private final JdbcClient jdbc;
    private final ChecksumRepository checksums;

    LedgerCheckRepository(JdbcClient jdbc, ChecksumRepository checksums) {
        this.jdbc = jdbc;
        this.checksums = checksums;
    }

    /** The counts, and the points less the debts, as of one moment. */
    record Totals(long entries, long lots, long points) {}

    /** Returns the checks, which can run side by side. Each is true to one moment, because a single statement decides it. */
    List<Supplier<List<String>>> checks() {
        return List.of(
                () -> checksums.lotsMatchEntries() ? List.of() : breaches(WRONG_LOTS, WRONG_ENTRIES),
                () -> checksums.creditsMatchScores() ? List.of() : breaches(WRONG_CREDITS),
                () -> breaches(WRONG_BALANCES),
                () -> breaches(MISSING_ENTRIES, WRONG_REDEMPTIONS, WRONG_LIABILITY, PASSED_OVER));
    }

    Totals totals() {
        return jdbc.sql(
                        "SELECT (SELECT COUNT(*) FROM ledger_entry), COUNT(*), IFNULL(SUM(remaining), 0) - (SELECT IFNULL(SUM(points), 0) FROM debt) FROM lot")
                .query((row, n) -> new Totals(row.getLong(1), row.getLong(2), row.getLong(3)))
                .single();
    }

    private List<String> breaches(String... rules) {
        return Stream.of(rules)
                .flatMap(rule ->
                        jdbc.sql(rule + " LIMIT " + MOST_PER_RULE).query((row, n) -> row.getString(1)).list().stream())
                .toList();
    }
}
