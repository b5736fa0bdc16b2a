package hu.kapcsolat.feed.checking;

import hu.kapcsolat.feed.format.FeedColumn;
import hu.kapcsolat.feed.format.FeedLayout;
import hu.kapcsolat.feed.format.FeedType;
import hu.kapcsolat.feed.staging.Origin;
import hu.kapcsolat.feed.staging.RowFinding;
import hu.kapcsolat.feed.staging.StagingRepository;
import hu.kapcsolat.platform.database.Columns;
import hu.kapcsolat.platform.time.MonthRange;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;

/** Finds the staged rows that may deserve a notice. */
@Repository
class RowNoticeRepository {
    private static final int TIMES_THE_USUAL = 8;

    /** A small bill can be many times the usual and still be right. */
    private static final int SMALLEST_OUTSIZED_BILL = 10_000;

    /** Counting a month's stored rows stops here, as that many are no slip. */
    private static final int PLENTY = 1000;

    private final JdbcClient jdbc;
    private final StagingRepository staging;

    RowNoticeRepository(JdbcClient jdbc, StagingRepository staging) {
        this.jdbc = jdbc;
        this.staging = staging;
    }

    /** The first staged row that names a plan, or that orders an offer on a day. */
    record FirstRow(Origin origin, String name, LocalDate day) {}

    /** The stored rows that the staged ones leave out: how many they are, and the first keys. */
    record MissingRows(long count, List<String> keys) {}

    List<FirstRow> findPlans() {
        return firstRows("SELECT MIN(origin), plan, MIN(since) day FROM staged GROUP BY plan");
    }

    /** An order whose members carry on earlier contracts may restart a transferred bundle, and is left out. */
    List<FirstRow> findOrders() {
        return firstRows("""
                SELECT MIN(origin), offer, ordered_on day FROM staged WHERE bundle_id NOT IN (
                    SELECT s.bundle_id FROM staged s, %s STRAIGHT_JOIN contract c ON c.contract_id = listed.id WHERE replaces_contract_id IS NOT NULL)
                GROUP BY offer, ordered_on""".formatted(StagingRepository.LISTED_MEMBERS));
    }

    List<RowFinding> findRepeats(FeedLayout layout) {
        return staging.find(
                "",
                "import.notice.repeated",
                "SELECT MAX(origin), MIN(origin) earlier FROM staged GROUP BY %s HAVING COUNT(*) > 1"
                        .formatted(StagingRepository.keys(layout)));
    }

    /**
     * Compares each large bill with the contract's charges in the months around it. The month before clears most of
     * them, and is tried first.
     */
    List<RowFinding> findOutsizedBills(FeedType type) {
        return staging.find("net_amount", "import.notice.outsized", """
                SELECT s.origin, s.net_amount, ROUND(AVG(ABS(IFNULL(beside.net_amount, c.net_amount)))) usual
                FROM staged s
                LEFT JOIN charge last ON last.month = s.month - INTERVAL 1 MONTH AND last.contract_id = s.contract_id
                STRAIGHT_JOIN (SELECT -3 n UNION ALL SELECT -2 UNION ALL SELECT -1 UNION ALL SELECT 0 UNION ALL SELECT 1) gap
                LEFT JOIN charge c ON c.month = s.month + INTERVAL n MONTH AND c.contract_id = s.contract_id
                LEFT JOIN staged beside
                  ON %s AND n <> 0 AND beside.month = s.month + INTERVAL n MONTH AND beside.contract_id = s.contract_id
                WHERE ABS(s.net_amount) >= %d AND ABS(s.net_amount) > 2 * IFNULL(ABS(last.net_amount), 0)
                GROUP BY s.origin HAVING usual > 0 AND ABS(s.net_amount) > %d * usual""".formatted(
                        type == FeedType.CHARGES, SMALLEST_OUTSIZED_BILL, TIMES_THE_USUAL));
    }

    /** Returns the months that have staged or stored bills. */
    SortedSet<YearMonth> findBilledMonths() {
        return new TreeSet<>(Stream.of("staged", "charge", "invoice")
                .flatMap(table -> jdbc
                        .sql("SELECT DISTINCT month FROM " + table)
                        .query((row, n) -> Columns.month(row, "month"))
                        .list()
                        .stream())
                .toList());
    }

    /** Returns roughly how many staged and stored bills these months have. */
    long weigh(MonthRange months) {
        return Stream.of("staged", "charge")
                .mapToLong(table -> jdbc.sql(
                                "SELECT COUNT(*) FROM (SELECT 1 FROM %s WHERE month BETWEEN ? AND ? LIMIT %d) bills"
                                        .formatted(table, PLENTY))
                        .params(months.firstDay(), months.lastDay())
                        .query(Long.class)
                        .single())
                .sum();
    }

    List<RowFinding> findMonthsOutside(MonthRange usual) {
        return RowRule.of(
                        "month",
                        "import.notice.far-month",
                        "LEFT(month, 7)",
                        "month < '%s' OR month > '%s'".formatted(usual.firstDay(), usual.lastDay()))
                .findIn(staging);
    }

    List<RowFinding> findMonthsBeforeFirstClose() {
        return RowRule.of(
                        "month",
                        "import.notice.early-month",
                        "LEFT(month, 7)",
                        "month < (SELECT MIN(month) FROM closed_month)")
                .findIn(staging);
    }

    /** Returns the contracts that get an end date long before their latest bill. A last bill can come a month or two late. */
    List<RowFinding> findEndsBeforeBills() {
        return staging.find("ended_on", "import.notice.billed-later", """
                SELECT s.origin, s.ended_on, LEFT(c.month, 7) FROM staged s STRAIGHT_JOIN contract t USING (contract_id)
                STRAIGHT_JOIN charge c ON c.month = (SELECT MAX(month) FROM charge) AND c.contract_id = s.contract_id
                WHERE NOT s.ended_on <=> t.ended_on AND s.ended_on < c.month - INTERVAL 2 MONTH""");
    }

    List<RowFinding> findDaysAfter(FeedColumn column, LocalDate day) {
        return RowRule.of(
                        column.name(),
                        "import.notice.far-day",
                        column.stored(),
                        "%s > '%s' AND YEAR(%1$s) < 9999".formatted(column.stored(), day))
                .findIn(staging);
    }

    /** Returns the rows that give a stored row another value in a column that has no date, once a month is closed. */
    List<RowFinding> findUndatedChanges(FeedLayout layout, String column, String condition) {
        return staging.find(column, "import.notice.undated", """
                SELECT s.origin FROM staged s STRAIGHT_JOIN %s t USING (%s)
                WHERE NOT s.%s <=> t.%3$s AND %s AND valid_from IS NULL AND EXISTS (SELECT 1 FROM closed_month)""".formatted(
                        layout.type().table(), StagingRepository.keys(layout), column, condition));
    }

    /** Returns the opening points that cover a month which a close has credited to their unit. */
    List<RowFinding> findPointsOfCreditedMonths() {
        return RowRule.of(
                        "credited_on",
                        "import.notice.credited-twice",
                        "LEFT(%s, 7)".formatted(StagingRepository.MONTH_OF_OPENING_POINTS),
                        """
                points > 0 AND EXISTS (SELECT 1 FROM closed_month m STRAIGHT_JOIN score u ON u.month = m.month
                    WHERE u.customer_id = s.customer_id AND u.contract_id = s.contract_id AND outcome = 'credited' AND m.month <= %s)""".formatted(StagingRepository.MONTH_OF_OPENING_POINTS))
                .findIn(staging);
    }

    List<RowFinding> findFrameworkCustomers(String column) {
        return staging.find(
                "",
                "import.notice.framework",
                "SELECT origin, c.customer_id FROM staged s STRAIGHT_JOIN customer c ON c.customer_id = s." + column
                        + " WHERE framework_agreement");
    }

    /** Returns the staged rows that a waiting registration has the key or the customer of. */
    List<RowFinding> findWaitingRegistrations(FeedType type) {
        return staging.find("", "import.notice.waiting", """
                SELECT s.origin, r.customer_id, r.with_customer_id
                FROM registration r FORCE INDEX (registration_waiting) STRAIGHT_JOIN staged s ON %s WHERE r.waiting = TRUE""".formatted(
                        type == FeedType.REGISTRATIONS
                                ? "s.customer_id = r.customer_id AND s.with_customer_id = r.with_customer_id"
                                : "s.customer_id IN (r.customer_id, r.with_customer_id)"));
    }

    /**
     * Bills are compared only within the months that are staged. A registration or an offer that was made in the portal is in no feed.
     */
    MissingRows findMissingRows(FeedLayout layout, int most) {
        String scope = switch (layout.type()) {
            case CHARGES, INVOICES, CALLS -> "t.month IN (SELECT DISTINCT month FROM staged)";
            case REGISTRATIONS -> "NOT t.in_portal";
            case OFFERS -> "t.added_by IS NOT NULL";
            default -> "TRUE";
        };
        String missing = " FROM %s t LEFT JOIN staged s USING (%s) WHERE s.origin IS NULL AND %s AND NOT (%s)"
                .formatted(
                        layout.type().table(),
                        StagingRepository.keys(layout),
                        scope,
                        staging.erasedCondition(layout, "t").orElse("FALSE"));
        return new MissingRows(
                jdbc.sql("SELECT COUNT(*)" + missing).query(Long.class).single(),
                jdbc.sql("SELECT " + StagingRepository.keyText(layout, "t") + missing + " LIMIT " + most)
                        .query((row, n) -> row.getString(1))
                        .list());
    }

    private List<FirstRow> firstRows(String query) {
        return jdbc.sql(query + " ORDER BY 1")
                .query((row, n) ->
                        new FirstRow(StagingRepository.origin(row), row.getString(2), Columns.date(row, "day")))
                .list();
    }
}
