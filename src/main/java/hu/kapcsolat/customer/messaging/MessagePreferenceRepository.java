package hu.kapcsolat.customer.messaging;

import hu.kapcsolat.customer.directory.CustomerColumns;
import hu.kapcsolat.customer.directory.CustomerId;
import hu.kapcsolat.customer.directory.CustomerIds;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;

/** How each customer wants their messages. Until they have signed in, they are in Hungarian and include reminders. */
@Repository
public class MessagePreferenceRepository {
    private final JdbcClient jdbc;

    MessagePreferenceRepository(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    public Function<CustomerId, MessagePreference> of(CustomerIds customerIds) {
        Map<CustomerId, MessagePreference> stored = new HashMap<>();
        jdbc.sql("SELECT * FROM mail_preference WHERE customer_id IN (:ids)")
                .param("ids", customerIds)
                .query(row -> {
                    stored.put(
                            CustomerColumns.customerId(row),
                            new MessagePreference(
                                    Locale.forLanguageTag(row.getString("language")), row.getBoolean("reminders")));
                });
        return id -> stored.getOrDefault(id, MessagePreference.DEFAULT);
    }

    public Locale languageOf(CustomerId customerId) {
        return of(CustomerIds.of(customerId)).apply(customerId).language();
    }

    void setLanguage(CustomerId customerId, Locale language) {
        jdbc.sql(
                        "INSERT INTO mail_preference (customer_id, language) VALUES (?, ?) ON DUPLICATE KEY UPDATE language = VALUES(language)")
                .params(customerId, language.getLanguage())
                .update();
    }

    /** A first sign-in's language is the best guess there is. After that, only a choice changes it. */
    public void guessLanguage(CustomerId customerId, Locale language) {
        jdbc.sql("INSERT IGNORE INTO mail_preference (customer_id, language) VALUES (?, ?)")
                .params(customerId, language.getLanguage())
                .update();
    }

    /** The language is stored only for a customer who has none yet. */
    void setReminders(CustomerId customerId, boolean wanted) {
        jdbc.sql("""
                INSERT INTO mail_preference (customer_id, language, reminders) VALUES (?, ?, ?)
                ON DUPLICATE KEY UPDATE reminders = VALUES(reminders)""")
                .params(customerId, MessagePreference.DEFAULT.language().getLanguage(), wanted)
                .update();
    }
}
