package hu.kapcsolat.feed.feedtype;

import hu.kapcsolat.customer.directory.CustomerColumns;
import hu.kapcsolat.customer.directory.CustomerIds;
import hu.kapcsolat.customer.household.FormerValues;
import hu.kapcsolat.feed.staging.StagingRepository;
import hu.kapcsolat.platform.time.MonthRange;
import java.time.YearMonth;
import java.util.Map;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;

/** Prepares the staged rows of the {@code levels} and {@code points} feeds for a replay. */
@Repository
class StagedOpeningRepository {

    /** The month that an opening lot was earned in. It is dated the first of the next, or by some systems the month's own last day. */
    static final String MONTH_EARNED = "LAST_DAY(credited_on + INTERVAL 1 DAY - INTERVAL 2 MONTH) + INTERVAL 1 DAY";

    private static final String UNITS = "(SELECT DISTINCT customer_id, contract_id FROM staged) s";

    private final JdbcClient jdbc;

    StagedOpeningRepository(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    /** Marks the stored levels whose card the staged rows change. A new row is marked from the start. */
    void markChangedCards() {
        jdbc.sql("""
                UPDATE staged s STRAIGHT_JOIN opening_level t USING (customer_id, contract_id) SET card_due = TRUE
                WHERE NOT (s.level, s.card_number, s.card_expires) <=> (t.level, t.card_number, t.card_expires)""").update();
    }

    /**
     * A new level is that of a customer who is brought over late, unless a close has scored its unit or the unit was billed
     * from the first closed month. The closed months are then the earlier system's, and must not review it on missing bills.
     */
    void dateLateLevels(MonthRange closed) {
        jdbc.sql("""
                INSERT IGNORE INTO former_value (customer_id, contract_id, field, last_month, value)
                SELECT s.customer_id, s.contract_id, :field, :last, '' FROM staged s LEFT JOIN opening_level t USING (customer_id, contract_id)
                WHERE t.level IS NULL AND NOT EXISTS (
                    SELECT 1 FROM closed_month m STRAIGHT_JOIN score u ON u.month = m.month
                    WHERE u.customer_id = s.customer_id AND u.contract_id = s.contract_id)
                AND NOT EXISTS (
                    SELECT 1 FROM contract c STRAIGHT_JOIN charge b ON b.month = :first AND b.contract_id = c.contract_id
                    WHERE c.customer_id = s.customer_id AND IF(c.service IN %s, '', c.contract_id) = s.contract_id)""".formatted(StagingRepository.HOME_SERVICES))
                .params(Map.of(
                        "field",
                        FormerValues.OPENING_LEVEL,
                        "first",
                        closed.firstDay(),
                        "last",
                        closed.last().atDay(1)))
                .update();
    }

    void forgetLateLevels() {
        forget(FormerValues.OPENING_LEVEL);
    }

    /** Works out again the last month that the staged units' opening points cover, so that no close credits it a second time. */
    void dateLatePoints(YearMonth firstClosed) {
        forget(FormerValues.OPENING_POINTS);
        jdbc.sql("""
                INSERT INTO former_value (customer_id, contract_id, field, last_month, value)
                SELECT customer_id, contract_id, ?, MAX(%s) covered, '' FROM %s STRAIGHT_JOIN opening_points USING (customer_id, contract_id)
                WHERE points > 0 GROUP BY customer_id, contract_id HAVING covered >= ?""".formatted(MONTH_EARNED, UNITS))
                .params(FormerValues.OPENING_POINTS, firstClosed.atDay(1))
                .update();
    }

    /** Returns those of the customers who have a score, or a level or an entry that a close or a repair made. */
    CustomerIds findWorkedOn(CustomerIds ids) {
        return CustomerColumns.customerIds(jdbc.sql("""
                SELECT customer_id FROM customer c WHERE customer_id IN (:ids) AND (
                    EXISTS (SELECT 1 FROM closed_month m STRAIGHT_JOIN score u ON u.month = m.month WHERE u.customer_id = c.customer_id)
                    OR EXISTS (SELECT 1 FROM level_spell u WHERE u.customer_id = c.customer_id AND (cause <> 'carried_over' OR last_day IS NOT NULL))
                    OR EXISTS (SELECT 1 FROM ledger_entry u WHERE u.customer_id = c.customer_id
                               AND kind IN ('expiry', 'forfeit', 'repair_expiry', 'repair_forfeit')))""").param("ids", ids));
    }

    private void forget(String field) {
        jdbc.sql("DELETE f FROM " + UNITS
                        + " STRAIGHT_JOIN former_value f USING (customer_id, contract_id) WHERE field = ?")
                .param(field)
                .update();
    }
}
