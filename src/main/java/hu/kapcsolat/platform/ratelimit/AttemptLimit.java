package hu.kapcsolat.platform.ratelimit;

import java.time.Duration;
import java.time.LocalDateTime;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * How many tries something gets.
 *
 * @param free tries before the waits begin; they start at a minute and double
 * @param most tries before it is barred
 * @param window how long after its first try the count starts afresh; never, if null
 */
public record AttemptLimit(
        String name, int free, int most, @Nullable Duration window) {
    private static final Duration LONGEST_WAIT = Duration.ofHours(24);

    /** The names of the limits that have no window. Their counts outlast the sweep. */
    static final Pattern LASTING = Pattern.compile("[a-z-]*(password|pin)");

    public AttemptLimit {
        if ((window == null) != LASTING.matcher(name).matches()) {
            throw new IllegalArgumentException("Only wrong passwords and PINs count without a window: " + name);
        }
    }

    public static AttemptLimit of(String name, int most) {
        return new AttemptLimit(name, most, most, null);
    }

    public static AttemptLimit within(Duration window, String name, int most) {
        return new AttemptLimit(name, most, most, window);
    }

    AttemptCount asOf(LocalDateTime now, AttemptCount stored) {
        boolean lapsed = stored.tries() == 0
                || (window != null && !now.isBefore(stored.first().plus(window)));
        return lapsed ? new AttemptCount(0, now, now) : stored;
    }

    Optional<Lockout> bar(LocalDateTime now, AttemptCount count) {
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
