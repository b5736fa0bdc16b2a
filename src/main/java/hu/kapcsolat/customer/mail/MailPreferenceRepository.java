package hu.kapcsolat.customer.mail;

import hu.kapcsolat.customer.directory.CustomerColumns;
import hu.kapcsolat.customer.directory.CustomerId;
import hu.kapcsolat.customer.directory.CustomerIds;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;

/** How each customer wants their mail. Until they have signed in, it is Hungarian and includes reminders. */
@Repository
public class MailPreferenceRepository {
    private final JdbcClient jdbc;

    MailPreferenceRepository(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    public Function<CustomerId, MailPreference> of(CustomerIds customerIds) {
        Map<CustomerId, MailPreference> stored = new HashMap<>();
        jdbc.sql("SELECT * FROM mail_preference WHERE customer_id IN (:ids)")
                .param("ids", customerIds)
                .query(row -> {
                    stored.put(
                            CustomerColumns.customerId(row),
                            new MailPreference(
                                    Locale.forLanguageTag(row.getString("language")), row.getBoolean("reminders")));
                });
        return id -> stored.getOrDefault(id, MailPreference.DEFAULT);
    }

    public void setLanguage(CustomerId customerId, Locale language) {
        jdbc.sql(
                        "INSERT INTO mail_preference (customer_id, language) VALUES (?, ?) ON DUPLICATE KEY UPDATE language = VALUES(language)")
                .params(customerId, language.getLanguage())
                .update();
    }

    /** The language is stored only for a customer who has none yet. */
    void setReminders(CustomerId customerId, boolean wanted, Locale language) {
        jdbc.sql("""
                INSERT INTO mail_preference (customer_id, language, reminders) VALUES (?, ?, ?)
                ON DUPLICATE KEY UPDATE reminders = VALUES(reminders)""").params(customerId, language.getLanguage(), wanted).update();
    }
}
