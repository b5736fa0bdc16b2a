package hu.kapcsolat.loyalty.closing;

import hu.kapcsolat.platform.i18n.Phrase;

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

    Phrase describe() {
        return Phrase.of("close.summary", credited, corrected, expired, forfeited, awarded, lost);
    }
}
