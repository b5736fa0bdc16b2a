package hu.kapcsolat.loyalty.scoring;

import hu.kapcsolat.loyalty.programme.ScoreRates;
import hu.kapcsolat.platform.RefusalException;
import hu.kapcsolat.platform.database.Columns;
import hu.kapcsolat.platform.database.SqlFailures;
import hu.kapcsolat.platform.database.TransactionRunner;
import hu.kapcsolat.platform.time.MonthRange;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Clock;
import java.time.YearMonth;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.springframework.dao.DataAccessException;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;
import tools.jackson.databind.json.JsonMapper;

/** Which months are closed, with what rates, and how far an unfinished close has got. */
@Repository
public class ClosedMonthRepository {
    private static final JsonMapper JSON = JsonMapper.shared();

    private final JdbcClient jdbc;
    private final Clock clock;
    private final TransactionRunner transactions;

    ClosedMonthRepository(JdbcClient jdbc, Clock clock, TransactionRunner transactions) {
        this.jdbc = jdbc;
        this.clock = clock;
        this.transactions = transactions;
    }

    /** A close that has begun. Customer IDs up to {@code handedOutThrough} are done, or pending. */
    public record UnfinishedClose(YearMonth month, String handedOutThrough) {}

    /** Holds off other imports and closes until the transaction ends: its own, or the one that it joins. */
    public <T> T inTurn(Supplier<T> work) {
        return transactions.write(() -> {
            takeTurn();
            return work.get();
        });
    }

    private void takeTurn() {
        try {
            jdbc.sql("UPDATE batch_turn SET turns = turns + 1").update();
        } catch (DataAccessException e) {
            if (SqlFailures.isLockTimeout(e)) {
                throw new RefusalException(
                        "Another import or close is still running. Try again when it has finished.", e);
            }
            throw e;
        }
    }

    /** From the first closed month to the last; empty before the first close finishes. */
    public Optional<MonthRange> finished() {
        return jdbc.sql("""
                SELECT MIN(month) first, MAX(month) last FROM closed_month
                WHERE finished_at IS NOT NULL HAVING COUNT(*) > 0""")
                .query((row, n) -> new MonthRange(Columns.month(row, "first"), Columns.month(row, "last")))
                .optional();
    }

    public Optional<UnfinishedClose> unfinished() {
        return jdbc.sql("SELECT * FROM closed_month WHERE finished_at IS NULL")
                .query((row, n) -> new UnfinishedClose(Columns.month(row, "month"), row.getString("done_through")))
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
    public void begin(YearMonth month, ScoreRates rates) {
        jdbc.sql("INSERT INTO closed_month VALUES (?, ?, '', NULL) ON DUPLICATE KEY UPDATE month = month")
                .params(month.atDay(1), JSON.writeValueAsString(rates))
                .update();
    }

    public void advance(YearMonth month, String handedOutThrough) {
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
