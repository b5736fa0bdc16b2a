package hu.kapcsolat.loyalty.closing;

import hu.kapcsolat.platform.Progress;
import java.util.Locale;

/** What a close did. */
record CloseSummary(long credited, long corrected, long expired, long forfeited, long awarded, long lost) {
    static final CloseSummary NOTHING = new CloseSummary(0, 0, 0, 0, 0, 0);

    CloseSummary plus(CloseSummary other) {
        return new CloseSummary(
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
