package hu.kapcsolat.customer.messaging;

import hu.kapcsolat.customer.delivery.SmsText;
import hu.kapcsolat.platform.i18n.Phrase;
import hu.kapcsolat.platform.i18n.Translator;
import hu.kapcsolat.platform.settings.Settings;
import java.util.Locale;
import org.springframework.stereotype.Component;

/** Words a message as an SMS. */
@Component
class SmsComposer {

    /** A longer text is left to the portal, and the SMS says only what it is about. */
    private static final int MOST_PARTS = 8;

    private final Translator translator;
    private final String operator;

    SmsComposer(Translator translator, Settings settings) {
        this.translator = translator;
        this.operator = settings.operator().name();
    }

    String write(Phrase subject, Phrase text, Priority priority, Locale language) {
        String frame = priority == Priority.REMINDER ? "sms.reminder" : "sms.letter";
        String shorter = translator.getMessage(text.key() + ".sms", text.getArguments(), null, language);
        String whole = translator.getMessage(Phrase.of(frame, operator, shorter == null ? text : shorter), language);
        return new SmsText(whole).partCount() <= MOST_PARTS
                ? whole
                : translator.getMessage(Phrase.of(frame, operator, Phrase.of("sms.see-portal", subject)), language);
    }
}
