package hu.kapcsolat.platform.ratelimit;

import hu.kapcsolat.platform.RefusalException;
import hu.kapcsolat.platform.concurrent.BusyException;
import hu.kapcsolat.platform.database.Columns;
import hu.kapcsolat.platform.database.TransactionRunner;
import java.time.Clock;
import java.time.Duration;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import org.springframework.context.ApplicationEventPublisher;
import org.springframework.stereotype.Component;

/**
 * Counts an attempt in the database before its secret is looked at, so that parallel attempts, restarts and other nodes
 * gain nothing. Claim a guess outside any other transaction, because a rollback must not take the count back.
 */
@Component
public class AttemptLimiter {

    /** No limit's window is this long. */
    private static final Duration KEPT_FOR = Duration.ofDays(31);

    private final AttemptCountRepository counts;
    private final TransactionRunner transactions;
    private final Clock clock;
    private final ApplicationEventPublisher events;

    AttemptLimiter(
            AttemptCountRepository counts,
            TransactionRunner transactions,
            Clock clock,
            ApplicationEventPublisher events) {
        this.events = events;
        this.counts = counts;
        this.transactions = transactions;
        this.clock = clock;
    }

    /** Counts the attempt, or returns the lockout that forbids it. */
    public Optional<Lockout> claim(AttemptLimit limit, String subject) {
        String key = key(limit, subject);
        Optional<Lockout> barred = transactions.write(() -> {
            LocalDateTime now = Columns.now(clock);
            AttemptCount count = limit.asOf(now, counts.lock(key, limit.window() == null, now));
            Optional<Lockout> lockout = limit.lockout(now, count);
            if (lockout.isEmpty()) {
                counts.update(key, new AttemptCount(count.tries() + 1, count.first(), now));
            }
            return lockout;
        });
        if (barred.isPresent()) {
            events.publishEvent(new AttemptBarredEvent(limit, subject));
        }
        return barred;
    }

    /**
     * Checks the secret of a claimed attempt. If that cannot be done, as when hashing is too busy, the attempt is given back, or a flood would lock honest users out.
     */
    public boolean check(AttemptLimit limit, String subject, BooleanSupplier matches) {
        try {
            return matches.getAsBoolean();
        } catch (BusyException | RefusalException unchecked) {
            // The attempt was let in, so any wait before it was over, and must not begin again.
            counts.decrement(key(limit, subject), true);
            throw unchecked;
        }
    }

    /** Returns the lockout that the next attempt would meet, without counting one. */
    public Optional<Lockout> peek(AttemptLimit limit, String subject) {
        LocalDateTime now = Columns.now(clock);
        return counts.find(key(limit, subject)).flatMap(count -> limit.lockout(now, limit.asOf(now, count)));
    }

    /** Returns those whose next attempt would meet a lockout. */
    public <T> List<T> lockedOut(AttemptLimit limit, List<T> items, Function<T, String> subject) {
        LocalDateTime now = Columns.now(clock);
        Map<String, AttemptCount> stored = items.isEmpty()
                ? Map.of()
                : counts.findAll(items.stream()
                        .map(item -> key(limit, subject.apply(item)))
                        .toList());
        return items.stream()
                .filter(item -> Optional.ofNullable(stored.get(key(limit, subject.apply(item))))
                        .flatMap(count -> limit.lockout(now, limit.asOf(now, count)))
                        .isPresent())
                .toList();
    }

    /** Takes one attempt back, and leaves the others counted. */
    public void forgive(AttemptLimit limit, String subject) {
        counts.decrement(key(limit, subject), false);
    }

    public void clear(AttemptLimit limit, String subject) {
        counts.reset(key(limit, subject));
    }

    public void sweep() {
        counts.deleteUnusedSince(Columns.now(clock).minus(KEPT_FOR));
    }

    private static String key(AttemptLimit limit, String subject) {
        return limit.name() + ":" + subject;
    }
}
