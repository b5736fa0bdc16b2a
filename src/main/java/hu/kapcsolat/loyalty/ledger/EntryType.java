package hu.kapcsolat.loyalty.ledger;

import hu.kapcsolat.platform.i18n.Phrase;

/** In the order that the entries of one day are shown in, oldest first. */
public enum EntryType {
    OPENING,
    CREDIT,
    CORRECTION,
    /** Points in lots paying off a debt, which leaves the balance as it was. */
    REPAYMENT,
    EXPIRY,
    FORFEIT,
    ADJUSTMENT,
    SPEND,
    REVERSAL,
    /** Points that a reversal returned to lots whose last day had passed. */
    LAPSE;

    public Phrase label() {
        return Phrase.of("entry", this);
    }
}
