package hu.kapcsolat.platform.ratelimit;

import hu.kapcsolat.platform.concurrent.BusyException;
import hu.kapcsolat.platform.database.Columns;
import hu.kapcsolat.platform.database.TransactionRunner;
import java.time.Clock;
import java.time.LocalDateTime;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.scheduling.annotation.Scheduled;
import org.springframework.stereotype.Repository;

/**
 * Counts a try in the database before the secret is looked at, so that parallel tries, restarts and other nodes gain
 * nothing. Claim a guess outside any other transaction: a rollback must not take the count back.
 */
@Repository
public class AttemptLimiter {
    private final JdbcClient jdbc;
    private final TransactionRunner transactions;
    private final Clock clock;

    AttemptLimiter(JdbcClient jdbc, TransactionRunner transactions, Clock clock) {
        this.jdbc = jdbc;
        this.transactions = transactions;
        this.clock = clock;
    }

    /** Counts the try, unless it is barred. */
    public Optional<Lockout> claim(AttemptLimit limit, String subject) {
        String key = key(limit, subject);
        return transactions.write(() -> {
            LocalDateTime now = Columns.now(clock);
            // Takes the row's lock whether or not the row was there.
            jdbc.sql("INSERT INTO try_count VALUES (?, 0, ?, ?) ON DUPLICATE KEY UPDATE tries = tries")
                    .params(key, now, now)
                    .update();
            AttemptCount count = limit.asOf(now, read(key).orElseThrow());
            Optional<Lockout> bar = limit.bar(now, count);
            if (bar.isEmpty()) {
                jdbc.sql("UPDATE try_count SET tries = ?, first_tried = ?, last_tried = ? WHERE subject = ?")
                        .params(count.tries() + 1, count.first(), now, key)
                        .update();
            }
            return bar;
        });
    }

    /** Looks at the secret of a claimed try. If hashing is too busy for that, the try is given back, or a flood would lock honest users out. */
    public boolean check(AttemptLimit limit, String subject, BooleanSupplier matches) {
        try {
            return matches.getAsBoolean();
        } catch (BusyException unseen) {
            // The try was let in, so any wait before it was over, and must not begin again.
            jdbc.sql("UPDATE try_count SET tries = tries - 1, last_tried = first_tried WHERE subject = ? AND tries > 0")
                    .param(key(limit, subject))
                    .update();
            throw unseen;
        }
    }

    /** What the next try would meet. */
    public Optional<Lockout> peek(AttemptLimit limit, String subject) {
        LocalDateTime now = Columns.now(clock);
        return read(key(limit, subject)).flatMap(count -> limit.bar(now, limit.asOf(now, count)));
    }

    /** Takes one try back, and leaves the others counted. */
    public void forgive(AttemptLimit limit, String subject) {
        jdbc.sql("UPDATE try_count SET tries = tries - 1 WHERE subject = ? AND tries > 0")
                .param(key(limit, subject))
                .update();
    }

    public void clear(AttemptLimit limit, String subject) {
        jdbc.sql("UPDATE try_count SET tries = 0 WHERE subject = ?")
                .param(key(limit, subject))
                .update();
    }

    /** Only wrong passwords and PINs count for longer than a month. */
    @Scheduled(initialDelay = 1, fixedDelay = 6, timeUnit = TimeUnit.HOURS)
    void sweep() {
        jdbc.sql("DELETE FROM try_count WHERE last_tried < ? AND (tries = 0 OR subject NOT RLIKE ?)")
                .params(Columns.now(clock).minusDays(31), "^" + AttemptLimit.LASTING.pattern() + ":")
                .update();
    }

    private Optional<AttemptCount> read(String key) {
        return jdbc.sql("SELECT tries, first_tried, last_tried FROM try_count WHERE subject = ?")
                .param(key)
                .query((row, n) -> new AttemptCount(
                        row.getInt(1), row.getObject(2, LocalDateTime.class), row.getObject(3, LocalDateTime.class)))
                .optional();
    }

    private static String key(AttemptLimit limit, String subject) {
        return limit.name() + ":" + subject;
    }
}
