package hu.kapcsolat.feed.format;

import hu.kapcsolat.platform.RefusalException;
import hu.kapcsolat.platform.i18n.Phrase;

/** A refusal because of what the files hold. */
public final class FaultyFeedException extends RefusalException {
    private final int faults;
    private final boolean early;

    FaultyFeedException(Phrase reason, int faults, boolean early) {
        super(reason);
        this.faults = faults;
        this.early = early;
    }

    public int faults() {
        return faults;
    }

    /** Whether their only fault is to name customers or contracts that another file may still bring. */
    public boolean isEarly() {
        return early;
    }
}
