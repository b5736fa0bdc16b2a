package hu.kapcsolat.loyalty.daily;

import hu.kapcsolat.customer.directory.CustomerColumns;
import hu.kapcsolat.customer.directory.CustomerId;
import hu.kapcsolat.platform.database.Columns;
import java.time.LocalDate;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;

/** How far each day's round has got. */
@Repository
class DailyRoundRepository {

    private final JdbcClient jdbc;

    DailyRoundRepository(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    /** {@code doneThrough} is the last customer ID that has been visited, and null at the start. */
    record Position(@Nullable CustomerId doneThrough, boolean finished) {}

    /** Locks the day's round until the transaction ends, and starts it if nobody has. */
    Position lock(LocalDate day) {
        jdbc.sql("""
                INSERT INTO daily_round (day, done_through, finished) VALUES (?, '', FALSE)
                ON DUPLICATE KEY UPDATE day = day""").param(day).update();
        return jdbc.sql("SELECT done_through, finished FROM daily_round WHERE day = ?")
                .param(day)
                .query((row, n) ->
                        new Position(CustomerColumns.customerIdOrNull(row, "done_through"), row.getBoolean("finished")))
                .single();
    }

    void advance(LocalDate day, CustomerId doneThrough) {
        jdbc.sql("UPDATE daily_round SET done_through = ? WHERE day = ?")
                .params(doneThrough, day)
                .update();
    }

    void finish(LocalDate day) {
        jdbc.sql("UPDATE daily_round SET finished = TRUE WHERE day = ?")
                .param(day)
                .update();
    }

    Optional<LocalDate> findLastFinishedBefore(LocalDate day) {
        return jdbc.sql("SELECT day FROM daily_round WHERE day < ? AND finished ORDER BY day DESC LIMIT 1")
                .param(day)
                .query((row, n) -> Columns.date(row, "day"))
                .optional();
    }
}
