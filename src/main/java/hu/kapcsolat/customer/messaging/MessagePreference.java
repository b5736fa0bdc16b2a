package hu.kapcsolat.customer.messaging;

import hu.kapcsolat.platform.i18n.Translator;
import java.util.Locale;

public record MessagePreference(Locale language, boolean reminders) {
    static final MessagePreference DEFAULT = new MessagePreference(Translator.HUNGARIAN, true);
}
