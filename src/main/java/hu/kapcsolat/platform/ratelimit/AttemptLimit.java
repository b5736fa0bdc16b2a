package hu.kapcsolat.platform.ratelimit;

import java.time.Duration;
import java.time.LocalDateTime;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * How many attempts something gets.
 * @param name the start of its counts' stored keys, so it must never change
 * @param free attempts before the waits begin, which start at a minute and double
 * @param most attempts before it is locked
 * @param window how long after the first attempt the count starts afresh; never, if null
 */
public record AttemptLimit(
        String name, int free, int most, @Nullable Duration window) {

    private static final Duration LONGEST_WAIT = Duration.ofHours(24);

    public static AttemptLimit of(String name, int most) {
        return new AttemptLimit(name, most, most, null);
    }

    public static AttemptLimit within(Duration window, String name, int most) {
        return new AttemptLimit(name, most, most, window);
    }

    /** Returns the count as it stands now, which is a fresh one if its window has passed. */
    AttemptCount asOf(LocalDateTime now, AttemptCount stored) {
        boolean lapsed = stored.tries() == 0
                || (window != null && !now.isBefore(stored.first().plus(window)));
        return lapsed ? new AttemptCount(0, now, now) : stored;
    }

    Optional<Lockout> lockout(LocalDateTime now, AttemptCount count) {
        if (count.tries() >= most) {
            return Optional.of(new Lockout(
                    window == null ? null : Duration.between(now, count.first().plus(window))));
        }
        if (count.tries() < free) {
            return Optional.empty();
        }
        Duration wait = Collections.min(List.of(Duration.ofMinutes(1L << (count.tries() - free)), LONGEST_WAIT));
        LocalDateTime next = count.last().plus(wait);
        return now.isBefore(next) ? Optional.of(new Lockout(Duration.between(now, next))) : Optional.empty();
    }
}
