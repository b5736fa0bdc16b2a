package hu.kapcsolat.closing;

import hu.kapcsolat.platform.Progress;
import java.util.Locale;

/** What a close did. */
record Tally(long customers, long credited, long corrected, long expired, long forfeited, long awarded, long lost) {
    static final Tally NOTHING = new Tally(0, 0, 0, 0, 0, 0, 0);

    Tally plus(Tally other) {
        return new Tally(
                customers + other.customers,
                credited + other.credited,
                corrected + other.corrected,
                expired + other.expired,
                forfeited + other.forfeited,
                awarded + other.awarded,
                lost + other.lost);
    }

    String describe() {
        return String.format(
                Locale.ROOT,
                "%s credited, %+,d corrected, %,d expired, %,d forfeited; %s won, %,d lowered or lost",
                Progress.count(credited, "point"),
                corrected,
                expired,
                forfeited,
                Progress.count(awarded, "level"),
                lost);
    }
}
