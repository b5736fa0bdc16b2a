package hu.kapcsolat.platform.ratelimit;

import hu.kapcsolat.platform.i18n.Phrase;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/** A refusal to let an attempt in, for the remaining time, or for good if that is null. */
public record Lockout(@Nullable Duration remaining) {
    private static final int MINUTES_SHOWN = 120;

    /** Returns the wait, rounded up so that an attempt after that long is let in. */
    public Phrase inWords() {
        return minutes() <= MINUTES_SHOWN
                ? Phrase.of("wait.minutes", minutes())
                : Phrase.of("wait.hours", Duration.ofMinutes(minutes() + 59).toHours());
    }

    public long minutes() {
        return remaining == null ? 0 : remaining.plusMinutes(1).minusNanos(1).toMinutes();
    }
}
