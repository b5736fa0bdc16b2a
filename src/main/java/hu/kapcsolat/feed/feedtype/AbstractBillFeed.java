package hu.kapcsolat.feed.feedtype;

import static hu.kapcsolat.feed.feedtype.CommonColumns.day;
import static hu.kapcsolat.feed.format.FeedColumn.optional;
import static hu.kapcsolat.feed.format.FeedColumn.required;
import static java.util.Comparator.comparingLong;

import hu.kapcsolat.feed.format.FeedColumn;
import hu.kapcsolat.feed.format.FeedType;
import hu.kapcsolat.feed.format.FeedVocabulary;
import hu.kapcsolat.feed.format.NumberParser;
import hu.kapcsolat.feed.format.ValueParser;
import hu.kapcsolat.feed.staging.Feed;
import hu.kapcsolat.feed.staging.RowRule;
import hu.kapcsolat.platform.time.MonthRange;
import hu.kapcsolat.platform.time.Today;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** What a month's own bills and its further ones share. */
abstract class AbstractBillFeed extends Feed {

    private static final List<FeedColumn> COLUMNS = List.of(
            required("net_amount", NumberParser.AMOUNT),
            optional("incoming_minutes", NumberParser.countUpTo(1_000_000)).orElse(0),
            optional("gross_amount", NumberParser.AMOUNT),
            day("due_on"),
            day("reminded_on"),
            day("paid_on"),
            FeedColumn.presenceOf("paid_on", "payment_reported"),
            optional("settles", ValueParser.list(reference -> reference.toUpperCase(Locale.ROOT))),
            FeedColumn.presenceOf("settles", "settles_reported"));

    static final String SEEN =
            "IF(#.month BETWEEN :start AND :end, CONCAT_WS(' ', #.month, #.net_amount, #.incoming_minutes), NULL)";

    /** Months that are further apart than this belong to different runs of bills. */
    private static final int LARGEST_STEP_MONTHS = 2;

    private static final int MOST_YEARS_BACK = 5;
    private static final int TIMES_THE_USUAL = 8;

    /** A small bill can be many times the usual and still be right. */
    private static final int SMALLEST_OUTSIZED_BILL = 10_000;

    private final BilledMonthRepository months;
    private final Today today;

    AbstractBillFeed(
            FeedVocabulary words, FeedType type, BilledMonthRepository months, Today today, FeedColumn... first) {
        super(words.layout(
                type, Stream.concat(Arrays.stream(first), COLUMNS.stream()).toArray(FeedColumn[]::new)));
        this.months = months;
        this.today = today;
    }

    @Override
    public Optional<String> ownedBy(String row, String customers) {
        return byContract(row, customers);
    }

    /** Bills are compared only within the months that are staged. */
    @Override
    public String expectedIfComplete() {
        return "t.month IN (SELECT DISTINCT month FROM staged)";
    }

    /** @param ownBills whether the other staged rows are the months' own bills too, and so show what is usual */
    List<RowRule> notices(boolean ownBills) {
        MonthRange usual = usualMonths();
        return List.of(
                RowRule.where(
                        "month",
                        "import.notice.far-month",
                        "LEFT(month, 7)",
                        "month < '%s' OR month > '%s'".formatted(usual.firstDay(), usual.lastDay())),
                RowRule.where(
                        "month",
                        "import.notice.early-month",
                        "LEFT(month, 7)",
                        "month < (SELECT MIN(month) FROM closed_month)"),
                outsized(ownBills));
    }

    /** A bill that is in both feeds would be scored twice. */
    static RowRule sameBillIn(String join, FeedType other) {
        return RowRule.query("invoice_number", "import.error.same-bill", """
                SELECT s.origin, s.invoice_number, '%s' FROM %s USING (month, contract_id)
                WHERE t.month BETWEEN (SELECT MIN(month) FROM staged) AND (SELECT MAX(month) FROM staged)
                  AND s.invoice_number = t.invoice_number COLLATE utf8mb4_general_ci""".formatted(other.code(), join));
    }

    /** @param key the SQL for the bill's {@link Invoice#key} */
    static RowRule disputed(String key) {
        return RowRule.query("", "removal.error.disputed", """
                SELECT s.origin, r.reference, s.contract_id FROM staged s STRAIGHT_JOIN contract c USING (contract_id)
                STRAIGHT_JOIN service_request r ON r.customer_id = c.customer_id AND r.contract_id = c.contract_id
                WHERE r.kind = 'dispute' AND BINARY JSON_VALUE(r.details, '$.invoice') = BINARY\s""" + key);
    }

    /** Returns the run of months that has the most bills. None is beyond next month. */
    private MonthRange usualMonths() {
        List<MonthRange> runs = new ArrayList<>();
        for (YearMonth month : months.findAll().headSet(today.month().plusMonths(2))) {
            boolean goesOn = !runs.isEmpty()
                    && !month.isAfter(runs.get(runs.size() - 1).last().plusMonths(LARGEST_STEP_MONTHS));
            runs.add(new MonthRange(goesOn ? runs.remove(runs.size() - 1).first() : month, month));
        }
        runs.removeIf(run -> run.last().isBefore(today.month().minusYears(MOST_YEARS_BACK)));
        return runs.stream()
                .max(comparingLong(months::weigh).thenComparing(MonthRange::last))
                .orElse(MonthRange.of(today.month()));
    }

    /** Compares each large bill with the contract's charges in the months around it. The month before clears most of them, and is tried first. */
    private static RowRule outsized(boolean ownBills) {
        return RowRule.query("net_amount", "import.notice.outsized", """
                SELECT s.origin, s.net_amount, ROUND(AVG(ABS(IFNULL(beside.net_amount, c.net_amount)))) usual
                FROM staged s LEFT JOIN charge last ON last.month = s.month - INTERVAL 1 MONTH AND last.contract_id = s.contract_id
                STRAIGHT_JOIN (SELECT -3 n UNION ALL SELECT -2 UNION ALL SELECT -1 UNION ALL SELECT 0 UNION ALL SELECT 1) gap
                LEFT JOIN charge c ON c.month = s.month + INTERVAL n MONTH AND c.contract_id = s.contract_id
                LEFT JOIN staged beside
                       ON %s AND n <> 0 AND beside.month = s.month + INTERVAL n MONTH AND beside.contract_id = s.contract_id
                WHERE ABS(s.net_amount) >= %d AND ABS(s.net_amount) > 2 * IFNULL(ABS(last.net_amount), 0)
                GROUP BY s.origin HAVING usual > 0 AND ABS(s.net_amount) > %d * usual""".formatted(
                        ownBills, SMALLEST_OUTSIZED_BILL, TIMES_THE_USUAL));
    }
}
