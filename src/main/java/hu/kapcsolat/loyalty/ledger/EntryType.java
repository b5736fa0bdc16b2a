package hu.kapcsolat.loyalty.ledger;

import hu.kapcsolat.platform.i18n.Phrase;

/** What an entry does. The entries of one day are shown in this order. */
public enum EntryType {
    OPENING,
    CREDIT,
    CORRECTION,
    /** Points in lots pay off a debt, which leaves the balance as it was. */
    REPAYMENT,
    EXPIRY,
    FORFEIT,
    ADJUSTMENT,
    SPEND,
    REVERSAL,
    /** A reversal returned points to lots whose last day had passed, and they go again at once. */
    LAPSE;

    public Phrase label() {
        return Phrase.of("entry", this);
    }
}
