package hu.kapcsolat.ledger;

import hu.kapcsolat.platform.Phrase;

/** In the order that a close posts them. */
public enum EntryKind {
    OPENING,
    CREDIT,
    EXPIRY,
    FORFEIT;

    public Phrase label() {
        return Phrase.of("entry", this);
    }
}
