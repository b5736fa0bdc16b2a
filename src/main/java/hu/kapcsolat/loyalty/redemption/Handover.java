package hu.kapcsolat.loyalty.redemption;

import hu.kapcsolat.platform.i18n.Phrase;
import org.jspecify.annotations.Nullable;

/** The code that an offer came with, or where it is to be posted. */
record Handover(
        @Nullable String code,
        @Nullable String recipient,
        @Nullable String address) {
    static final Handover NONE = new Handover(null, null, null);
    static final int LONGEST_NAME = 200;

    /** Returns the receipt's text with it. */
    Phrase addedTo(Phrase receipt) {
        if (code != null) {
            return Phrase.of("spent.code", receipt, code);
        }
        return recipient == null || address == null ? receipt : Phrase.of("spent.posted", receipt, recipient, address);
    }
}
