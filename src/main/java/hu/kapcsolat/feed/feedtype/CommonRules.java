package hu.kapcsolat.feed.feedtype;

import static hu.kapcsolat.feed.staging.StagingRepository.HOME_SERVICES;

import hu.kapcsolat.feed.format.FeedLayout;
import hu.kapcsolat.feed.format.FeedType;
import hu.kapcsolat.feed.staging.RowRule;
import hu.kapcsolat.feed.staging.StagingRepository;
import java.time.LocalDate;
import java.util.List;

/** The checks that several feeds have. */
final class CommonRules {

    static final RowRule UNTIL_BEFORE_FROM =
            RowRule.where("until", "import.error.before", "'from', first_day", "last_day < first_day");

    private CommonRules() {}

    static RowRule endedBefore(String column) {
        return RowRule.where("ended_on", "import.error.before", "'%s', %1$s".formatted(column), "ended_on < " + column);
    }

    /** Finds the rows that a row {@code t} of another feed names. */
    static RowRule namedIn(String key, FeedType feed, String condition) {
        return namedIn(key, feed, feed.table() + " t", condition);
    }

    static RowRule namedIn(String key, FeedType feed, String table, String condition) {
        return RowRule.where(
                key,
                "removal.error.named",
                key + ", '" + feed.code() + "'",
                "EXISTS (SELECT 1 FROM " + table + " WHERE " + condition + ")");
    }

    /** Finds the rows that give a stored row another value in a column that has no date, once a month is closed. */
    static RowRule undatedChange(FeedLayout layout, String column, String condition) {
        return RowRule.query(column, "import.notice.undated", """
                SELECT s.origin FROM staged s STRAIGHT_JOIN %s t USING (%s)
                WHERE NOT s.%s <=> t.%3$s AND %s AND valid_from IS NULL AND EXISTS (SELECT 1 FROM closed_month)""".formatted(
                        layout.table(), StagingRepository.keys(layout), column, condition));
    }

    static RowRule underFramework(String column) {
        return RowRule.query(
                "",
                "import.notice.framework",
                "SELECT origin, c.customer_id FROM staged s STRAIGHT_JOIN customer c ON c.customer_id = s." + column
                        + " WHERE framework_agreement");
    }

    /** Finds the rows that have a waiting registration {@code r}. */
    static RowRule waitingRegistration(String condition) {
        return RowRule.query("", "import.notice.waiting", """
                SELECT s.origin, r.customer_id, r.with_customer_id
                FROM registration r FORCE INDEX (registration_waiting) STRAIGHT_JOIN staged s ON %s WHERE r.waiting = TRUE""".formatted(condition));
    }

    /** Finds the rows of an opening state that lie ahead, or name no unit of their customer's. */
    static List<RowRule> ofOpeningState(String dateColumn, LocalDate today) {
        return List.of(
                RowRule.where(dateColumn, "import.error.future", dateColumn, dateColumn + " > '" + today + "'"),
                RowRule.where(
                        "contract_id",
                        "import.error.no-home",
                        "customer_id",
                        "contract_id = '' AND NOT EXISTS (SELECT 1 FROM contract c WHERE c.customer_id = s.customer_id AND service IN "
                                + HOME_SERVICES + ")"),
                RowRule.query("contract_id", "import.error.not-their-sim", """
                        SELECT s.origin, s.contract_id FROM staged s STRAIGHT_JOIN contract c USING (contract_id)
                        WHERE c.customer_id <> s.customer_id OR service IN\s""" + HOME_SERVICES));
    }
}
