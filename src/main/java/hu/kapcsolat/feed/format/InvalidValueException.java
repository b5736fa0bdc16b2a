package hu.kapcsolat.feed.format;

import hu.kapcsolat.platform.i18n.Phrase;
import hu.kapcsolat.platform.i18n.Translator;

/** Why a field cannot be read. The reader adds the place. */
public class InvalidValueException extends RuntimeException {
    private final Phrase reason;

    public InvalidValueException(Phrase reason) {
        super(null, null, false, false);
        this.reason = reason;
    }

    /** The cause goes on from the quoted text, as in "is not a number". */
    public static InvalidValueException of(String text, Phrase cause) {
        return new InvalidValueException(Phrase.of("format.then", ImportReport.quoted(text), cause));
    }

    public Phrase reason() {
        return reason;
    }

    @Override
    public String getMessage() {
        return Translator.inEnglish(reason);
    }
}
