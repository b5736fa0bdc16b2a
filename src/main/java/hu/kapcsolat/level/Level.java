package hu.kapcsolat.level;

import hu.kapcsolat.platform.Phrase;

/** Lowest first. */
public enum Level {
    NONE,
    GOLD,
    PLATINUM;

    public boolean isAbove(Level other) {
        return compareTo(other) > 0;
    }

    public Phrase label() {
        return Phrase.of("level", this);
    }
}
