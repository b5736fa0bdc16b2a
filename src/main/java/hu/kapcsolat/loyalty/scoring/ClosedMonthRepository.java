package hu.kapcsolat.loyalty.scoring;

import hu.kapcsolat.customer.directory.CustomerColumns;
import hu.kapcsolat.customer.directory.CustomerId;
import hu.kapcsolat.loyalty.programme.LevelTerms;
import hu.kapcsolat.loyalty.programme.Programme;
import hu.kapcsolat.loyalty.programme.ScoreRates;
import hu.kapcsolat.platform.database.Columns;
import hu.kapcsolat.platform.time.MonthRange;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Clock;
import java.time.YearMonth;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;
import tools.jackson.databind.json.JsonMapper;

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

    /** The component names, and those of {@link LevelTerms}, are part of the stored format. */
    record StoredTerms(LevelTerms levels, int lotMonths) {}

    /** A close that has begun. The customer IDs up to {@code handedOutThrough} are done or pending; it is null at the
     * start.
     */
    public record UnfinishedClose(YearMonth month, @Nullable CustomerId handedOutThrough) {}

    /** Returns the range from the first closed month to the last, which is empty until the first close finishes. */
    public Optional<MonthRange> finished() {
        return jdbc.sql("""
                SELECT MIN(month) first, MAX(month) last FROM closed_month
                WHERE finished_at IS NOT NULL HAVING COUNT(*) > 0""")
                .query((row, n) -> new MonthRange(Columns.month(row, "first"), Columns.month(row, "last")))
                .optional();
    }

    public Optional<YearMonth> lastFinished() {
        return finished().map(MonthRange::last);
    }

    public boolean anyBegun() {
        return jdbc.sql("SELECT EXISTS (SELECT 1 FROM closed_month)")
                .query(Boolean.class)
                .single();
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

    /** Does nothing if the month has begun already, so a resumed close keeps its first rates. */
    public void begin(YearMonth month, MonthTerms terms, @Nullable YearMonth cutOver) {
        jdbc.sql("""
                INSERT INTO closed_month (month, rates, terms, cut_over, done_through) VALUES (?, ?, ?, ?, '')
                ON DUPLICATE KEY UPDATE month = month""")
                .params(
                        month.atDay(1),
                        JSON.writeValueAsString(terms.rates()),
                        JSON.writeValueAsString(new StoredTerms(terms.levels(), terms.lotMonths())))
                .param(cutOver == null ? null : cutOver.atDay(1))
                .update();
    }

    /** Returns every closed month with its figures. One that has stored only its rates gets the rest from the programme. */
    public SortedMap<YearMonth, MonthTerms> terms(Programme programme) {
        SortedMap<YearMonth, MonthTerms> months = new TreeMap<>();
        jdbc.sql("SELECT * FROM closed_month WHERE finished_at IS NOT NULL").query(row -> {
            StoredTerms terms = row.getString("terms") == null
                    ? new StoredTerms(programme.levels(), programme.lotMonths())
                    : JSON.readValue(row.getString("terms"), StoredTerms.class);
            months.put(Columns.month(row, "month"), new MonthTerms(rates(row), terms.levels(), terms.lotMonths()));
        });
        return months;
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

    private static ScoreRates rates(ResultSet row) throws SQLException {
        return JSON.readValue(row.getString("rates"), ScoreRates.class);
    }
}
