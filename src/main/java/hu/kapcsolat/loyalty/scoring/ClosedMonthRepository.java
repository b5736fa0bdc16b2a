package hu.kapcsolat.loyalty.scoring;

import hu.kapcsolat.customer.directory.CustomerColumns;
import hu.kapcsolat.customer.directory.CustomerId;
import hu.kapcsolat.loyalty.programme.ScoreRates;
import hu.kapcsolat.platform.database.Columns;
import hu.kapcsolat.platform.time.MonthRange;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Clock;
import java.time.YearMonth;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ObjectNode;

/** Which months are closed, with what rates, and how far an unfinished close has got. */
@Repository
public class ClosedMonthRepository {
    private static final JsonMapper JSON = JsonMapper.shared();

    private final JdbcClient jdbc;
    private final Clock clock;

    ClosedMonthRepository(JdbcClient jdbc, Clock clock) {
        this.jdbc = jdbc;
        this.clock = clock;
    }

    /** A close that has begun. The customer IDs up to {@code handedOutThrough} are done or pending; it is null at the
     * start.
     */
    public record UnfinishedClose(YearMonth month, @Nullable CustomerId handedOutThrough) {}

    /** Returns the range from the first closed month to the last, which is empty until the first close finishes. */
    public Optional<MonthRange> finished() {
        return range("finished_at IS NOT NULL");
    }

    public Optional<YearMonth> lastFinished() {
        return finished().map(MonthRange::last);
    }

    /** Returns the closed months, with the one whose close is under way. */
    public Optional<MonthRange> begun() {
        return range("TRUE");
    }

    public boolean anyBegun() {
        return begun().isPresent();
    }

    /** Returns the last month that an earlier system credited, if the first close stated one. */
    public Optional<YearMonth> cutOver() {
        return jdbc.sql("SELECT cut_over FROM closed_month WHERE cut_over IS NOT NULL LIMIT 1")
                .query((row, n) -> Columns.month(row, "cut_over"))
                .optional();
    }

    public Optional<UnfinishedClose> unfinished() {
        return jdbc.sql("SELECT * FROM closed_month WHERE finished_at IS NULL")
                .query((row, n) -> new UnfinishedClose(
                        Columns.month(row, "month"), CustomerColumns.customerIdOrNull(row, "done_through")))
                .optional();
    }

    public Map<YearMonth, ScoreRates> ratesOf(MonthRange months) {
        Map<YearMonth, ScoreRates> rates = new HashMap<>();
        jdbc.sql("SELECT month, rates FROM closed_month WHERE month BETWEEN ? AND ?")
                .params(months.firstDay(), months.lastDay())
                .query(row -> {
                    rates.put(Columns.month(row, "month"), rates(row));
                });
        return rates;
    }

    /** Does nothing if the month has begun already, so a resumed close keeps its first terms. */
    public void begin(YearMonth month, MonthTerms terms, @Nullable YearMonth cutOver) {
        jdbc.sql("""
                INSERT INTO closed_month (month, rates, terms, cut_over, done_through) VALUES (?, ?, ?, ?, '')
                ON DUPLICATE KEY UPDATE month = month""")
                .params(month.atDay(1), JSON.writeValueAsString(terms.rates()), withoutRates(terms))
                .param(cutOver == null ? null : cutOver.atDay(1))
                .update();
    }

    /** Returns every month whose close has begun, with its terms. */
    public SortedMap<YearMonth, MonthTerms> terms() {
        SortedMap<YearMonth, MonthTerms> months = new TreeMap<>();
        // Most months have the same terms, which are long.
        Map<List<String>, MonthTerms> parsed = new HashMap<>();
        jdbc.sql("SELECT month, rates, terms FROM closed_month").query(row -> {
            months.put(
                    Columns.month(row, "month"),
                    parsed.computeIfAbsent(List.of(row.getString("terms"), row.getString("rates")), json -> {
                        ObjectNode terms = (ObjectNode) JSON.readTree(json.get(0));
                        return JSON.treeToValue(terms.set("rates", JSON.readTree(json.get(1))), MonthTerms.class);
                    }));
        });
        return months;
    }

    public void setCutOver(YearMonth month) {
        jdbc.sql("UPDATE closed_month SET cut_over = ?").param(month.atDay(1)).update();
    }

    public void advance(YearMonth month, CustomerId handedOutThrough) {
        jdbc.sql("UPDATE closed_month SET done_through = ? WHERE month = ?")
                .params(handedOutThrough, month.atDay(1))
                .update();
    }

    public void finish(YearMonth month) {
        jdbc.sql("UPDATE closed_month SET finished_at = ? WHERE month = ? AND finished_at IS NULL")
                .params(Columns.now(clock), month.atDay(1))
                .update();
    }

    /** The rates have a column of their own, because pages read them alone. */
    static String withoutRates(MonthTerms terms) {
        return JSON.writeValueAsString(JSON.<ObjectNode>valueToTree(terms).without("rates"));
    }

    private Optional<MonthRange> range(String condition) {
        return jdbc.sql("SELECT MIN(month) first, MAX(month) last FROM closed_month WHERE " + condition
                        + " HAVING COUNT(*) > 0")
                .query((row, n) -> new MonthRange(Columns.month(row, "first"), Columns.month(row, "last")))
                .optional();
    }

    private static ScoreRates rates(ResultSet row) throws SQLException {
        return JSON.readValue(row.getString("rates"), ScoreRates.class);
    }
}
