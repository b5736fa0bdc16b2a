package hu.kapcsolat.loyalty.daily;

import hu.kapcsolat.customer.contract.UnitId;
import hu.kapcsolat.platform.database.BatchWriter;
import hu.kapcsolat.platform.database.Columns;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;

@Repository
class DailyRoundRepository {
    private final JdbcClient jdbc;
    private final BatchWriter batches;

    DailyRoundRepository(JdbcClient jdbc, BatchWriter batches) {
        this.jdbc = jdbc;
        this.batches = batches;
    }

    /** Locks the day's round, and gives the last customer ID done; empty once the round is finished. */
    Optional<String> take(LocalDate day) {
        jdbc.sql("INSERT INTO daily_round VALUES (?, '', FALSE) ON DUPLICATE KEY UPDATE day = day")
                .param(day)
                .update();
        return jdbc.sql("SELECT done_through FROM daily_round WHERE day = ? AND NOT finished")
                .param(day)
                .query(String.class)
                .optional();
    }

    void advance(LocalDate day, String doneThrough, boolean finished) {
        jdbc.sql("UPDATE daily_round SET done_through = ?, finished = ? WHERE day = ?")
                .params(doneThrough, finished, day)
                .update();
    }

    /** Returns the reminders that have not been sent about their date yet, and notes them as sent. */
    List<Reminder> unsent(List<Reminder> due) {
        if (due.isEmpty()) {
            return due;
        }
        Set<Reminder.Key> sent = jdbc.sql("SELECT * FROM reminder_sent WHERE customer_id IN (:ids)")
                .param(
                        "ids",
                        due.stream()
                                .map(reminder -> reminder.key().unit().customerId())
                                .toList())
                .query((row, n) ->
                        new Reminder.Key(UnitId.read(row), row.getString("kind"), Columns.date(row, "about")))
                .set();
        List<Reminder> unsent =
                due.stream().filter(reminder -> !sent.contains(reminder.key())).toList();
        batches.write(
                "REPLACE INTO reminder_sent VALUES (?, ?, ?, ?)",
                unsent.stream().map(Reminder::key).toList(),
                key -> BatchWriter.row(key.unit().customerId(), key.unit().contractId(), key.kind(), key.about()));
        return unsent;
    }
}
