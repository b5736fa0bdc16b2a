package hu.kapcsolat.customer.mail;

import hu.kapcsolat.platform.i18n.Translator;
import java.util.Locale;

public record MailPreference(Locale language, boolean reminders) {
    static final MailPreference DEFAULT = new MailPreference(Translator.HUNGARIAN, true);
}
