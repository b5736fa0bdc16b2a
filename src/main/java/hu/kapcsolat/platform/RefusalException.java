package hu.kapcsolat.platform;

import hu.kapcsolat.platform.i18n.Phrase;
import hu.kapcsolat.platform.i18n.Translator;
import org.jspecify.annotations.Nullable;

/** An expected failure. Its message tells the operator the cause and the place, so it needs no stack trace. */
public class RefusalException extends RuntimeException {
    private final Phrase reason;

    /** Work that the back office can start gives its reason as a phrase, so that it is read in either language. */
    public RefusalException(Phrase reason) {
        this(reason, null);
    }

    public RefusalException(Phrase reason, @Nullable Throwable cause) {
        super(Translator.inEnglish(reason), cause);
        this.reason = reason;
    }

    public RefusalException(String message) {
        this(message, null);
    }

    public RefusalException(String message, @Nullable Throwable cause) {
        super(message, cause);
        this.reason = Phrase.text(message);
    }

    public Phrase reason() {
        return reason;
    }
}
