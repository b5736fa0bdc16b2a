package hu.kapcsolat.loyalty.ledger;

import hu.kapcsolat.platform.i18n.Phrase;

/** What an entry does. The entries of one day are shown in this order. */
public enum EntryType {
    OPENING,
    CREDIT,
    /** A corrected bill changed what a month earned. */
    CORRECTION,
    /** Points in lots pay off a debt, which leaves the balance as it was. */
    REPAYMENT,
    EXPIRY,
    FORFEIT,
    ADJUSTMENT,
    BONUS,
    SPEND,
    REVERSAL,
    /** A reversal returned points to lots whose last day had passed, and they go again at once. */
    LAPSE,
    /** Customer IDs were parted, and what one had taken from the other's lots is booked on the lots' owner. */
    TRANSFER,
    /** Any other change to the past changed what a month earned. */
    REPAIR,
    /** A bonus was corrected, or taken back. */
    REPAIR_BONUS,
    /** A repair changed what had expired. */
    REPAIR_EXPIRY,
    /** A repair changed what had been forfeited. */
    REPAIR_FORFEIT,
    /** A repair changed which lots had paid for purchases, and what is owed for them. */
    REPAIR_SPEND;

    public Phrase label() {
        return Phrase.of("entry", this);
    }
}
