package hu.kapcsolat.platform;

import hu.kapcsolat.platform.i18n.Phrase;

/** A refusal of what may be meant, but would be costly if it is not. The same work goes ahead once a person confirms it. */
public final class ConfirmationNeededException extends RefusalException {

    public ConfirmationNeededException(Phrase reason) {
        super(reason);
    }
}
