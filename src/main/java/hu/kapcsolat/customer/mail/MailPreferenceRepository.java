package hu.kapcsolat.customer.mail;

import hu.kapcsolat.customer.directory.Subscriber;
import hu.kapcsolat.platform.web.LanguageChosenEvent;
import java.util.Collection;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import org.springframework.context.event.EventListener;
import org.springframework.context.i18n.LocaleContextHolder;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.security.core.Authentication;
import org.springframework.stereotype.Repository;

/** How each customer wants their mail. Until they have signed in, it is Hungarian and includes reminders. */
@Repository
public class MailPreferenceRepository {
    private final JdbcClient jdbc;

    MailPreferenceRepository(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    public Function<String, MailPreference> of(Collection<String> customerIds) {
        Map<String, MailPreference> stored = new HashMap<>();
        jdbc.sql("SELECT * FROM mail_preference WHERE customer_id IN (:ids)")
                .param("ids", customerIds)
                .query(row -> {
                    stored.put(
                            row.getString("customer_id"),
                            new MailPreference(
                                    Locale.forLanguageTag(row.getString("language")), row.getBoolean("reminders")));
                });
        return id -> stored.getOrDefault(id, MailPreference.DEFAULT);
    }

    public void setLanguage(String customerId, Locale language) {
        jdbc.sql(
                        "INSERT INTO mail_preference (customer_id, language) VALUES (?, ?) ON DUPLICATE KEY UPDATE language = VALUES(language)")
                .params(customerId, language.getLanguage())
                .update();
    }

    void setReminders(String customerId, boolean wanted) {
        jdbc.sql("INSERT INTO mail_preference VALUES (?, ?, ?) ON DUPLICATE KEY UPDATE reminders = VALUES(reminders)")
                .params(customerId, LocaleContextHolder.getLocale().getLanguage(), wanted)
                .update();
    }

    /** Mail follows the language that the subscriber last chose to read the portal in. */
    @EventListener
    void on(LanguageChosenEvent choice) {
        if (choice.reader() instanceof Authentication signIn
                && signIn.getPrincipal() instanceof Subscriber subscriber
                && subscriber.isInPerson()) {
            setLanguage(subscriber.customerId(), choice.language());
        }
    }
}
