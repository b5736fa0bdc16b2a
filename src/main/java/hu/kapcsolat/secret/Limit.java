package hu.kapcsolat.secret;

import hu.kapcsolat.platform.Phrase;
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
public record Limit(
        String name, int free, int most, @Nullable Duration window) {
    private static final Duration LONGEST_WAIT = Duration.ofHours(24);
    private static final int MINUTES_SHOWN = 120;

    /** The names of the limits that have no window. Their counts outlast the sweep. */
    static final Pattern LASTING = Pattern.compile("[a-z-]*(password|pin)");

    public Limit {
        if ((window == null) != LASTING.matcher(name).matches()) {
            throw new IllegalArgumentException("Only wrong passwords and PINs count without a window: " + name);
        }
    }

    public static Limit of(String name, int most) {
        return new Limit(name, most, most, null);
    }

    public static Limit within(Duration window, String name, int most) {
        return new Limit(name, most, most, window);
    }

    /** Why a try is not made: for how long, or for good if {@code remaining} is null. */
    public record Bar(@Nullable Duration remaining) {
        /** Rounded up, so that a try after that long is let in. */
        public Phrase inWords() {
            return minutes() <= MINUTES_SHOWN
                    ? Phrase.of("wait.minutes", minutes())
                    : Phrase.of("wait.hours", Duration.ofMinutes(minutes() + 59).toHours());
        }

        public long minutes() {
            return remaining == null
                    ? 0
                    : remaining.plusMinutes(1).minusNanos(1).toMinutes();
        }
    }

    record Count(int tries, LocalDateTime first, LocalDateTime last) {}

    Count asOf(LocalDateTime now, Count stored) {
        boolean lapsed = stored.tries() == 0
                || (window != null && !now.isBefore(stored.first().plus(window)));
        return lapsed ? new Count(0, now, now) : stored;
    }

    Optional<Bar> bar(LocalDateTime now, Count count) {
        if (count.tries() >= most) {
            return Optional.of(new Bar(
                    window == null ? null : Duration.between(now, count.first().plus(window))));
        }
        if (count.tries() < free) {
            return Optional.empty();
        }
        Duration wait = Collections.min(List.of(Duration.ofMinutes(1L << (count.tries() - free)), LONGEST_WAIT));
        LocalDateTime next = count.last().plus(wait);
        return now.isBefore(next) ? Optional.of(new Bar(Duration.between(now, next))) : Optional.empty();
    }
}
