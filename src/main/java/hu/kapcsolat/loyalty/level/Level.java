package hu.kapcsolat.loyalty.level;

import hu.kapcsolat.loyalty.programme.LevelTerms;
import hu.kapcsolat.platform.i18n.Phrase;

/** The levels, from lowest to highest. */
public enum Level {
    NONE,
    GOLD,
    PLATINUM;

    /** Returns what a window's total is enough for. */
    public static Level reachedBy(int windowTotal, LevelTerms.Thresholds thresholds) {
        if (windowTotal >= thresholds.platinum()) {
            return PLATINUM;
        }
        return windowTotal >= thresholds.gold() ? GOLD : NONE;
    }

    public boolean isAbove(Level other) {
        return compareTo(other) > 0;
    }

    public Phrase label() {
        return Phrase.of("level", this);
    }
}
