package hu.kapcsolat.customer.messaging;

import hu.kapcsolat.customer.directory.Subscriber;
import hu.kapcsolat.platform.web.LanguageChosenEvent;
import org.springframework.context.event.EventListener;
import org.springframework.security.core.Authentication;
import org.springframework.stereotype.Component;

/** Makes messages follow the language that the subscriber last chose to read the portal in. */
@Component
class MessageLanguageListener {

    private final MessagePreferenceRepository preferences;

    MessageLanguageListener(MessagePreferenceRepository preferences) {
        this.preferences = preferences;
    }

    @EventListener
    void on(LanguageChosenEvent choice) {
        if (choice.reader() instanceof Authentication signIn
                && signIn.getPrincipal() instanceof Subscriber subscriber
                && subscriber.isInPerson()) {
            preferences.setLanguage(subscriber.customerId(), choice.language());
        }
    }
}
