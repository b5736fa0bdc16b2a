package hu.kapcsolat.customer.notice;

import static hu.kapcsolat.platform.database.BatchWriter.row;

import hu.kapcsolat.customer.directory.Customer;
import hu.kapcsolat.customer.mail.Mail;
import hu.kapcsolat.customer.mail.Mailer;
import hu.kapcsolat.platform.database.BatchWriter;
import hu.kapcsolat.platform.database.Columns;
import hu.kapcsolat.platform.i18n.Phrase;
import hu.kapcsolat.platform.i18n.Translator;
import hu.kapcsolat.platform.text.References;
import hu.kapcsolat.platform.time.Today;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Clock;
import java.time.LocalDate;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;

/** What customers have been told: shown on the overview, mailed, and kept as the receipt of what they did. */
@Repository
public class NoticeService {
    private static final int NEWS_DAYS = 30;
    private static final int MOST_NEWS = 5;

    private final JdbcClient jdbc;
    private final BatchWriter batches;
    private final Mailer mailer;
    private final Translator messages;
    private final Today today;
    private final Clock clock;

    NoticeService(JdbcClient jdbc, BatchWriter batches, Mailer mailer, Translator messages, Today today, Clock clock) {
        this.jdbc = jdbc;
        this.batches = batches;
        this.mailer = mailer;
        this.messages = messages;
        this.today = today;
        this.clock = clock;
    }

    /** Whether the change with this reference has been confirmed already. Callers hold the customer's lock. */
    public boolean has(String customerId, String reference) {
        return find(List.of(customerId), reference).isPresent();
    }

    public void tell(List<Customer> customers, String reference, Phrase subject, Phrase text) {
        tellOn(today.date(), customers, reference, subject, text);
    }

    public void tellOn(LocalDate day, List<Customer> customers, String reference, Phrase subject, Phrase text) {
        batches.write(
                "INSERT INTO notice VALUES (?, ?, ?, ?, ?, ?)",
                customers,
                customer -> row(
                        customer.id(),
                        reference,
                        day,
                        Columns.now(clock),
                        messages.getMessage(text, Locale.ENGLISH),
                        messages.getMessage(text, Translator.HUNGARIAN)));
        mailer.send(customers.stream()
                .map(customer -> new Mail(customer, subject, text))
                .toList());
    }

    /** Newest first. One that went to several of the IDs comes once. */
    public List<Notice> news(Collection<String> customerIds) {
        return jdbc
                .sql("SELECT * FROM notice WHERE customer_id IN (:ids) AND told_on > :since ORDER BY recorded_at DESC")
                .params(Map.of("ids", customerIds, "since", today.date().minusDays(NEWS_DAYS)))
                .query(NoticeService::notice)
                .list()
                .stream()
                .distinct()
                .limit(MOST_NEWS)
                .toList();
    }

    Optional<Notice> find(Collection<String> customerIds, String reference) {
        return !References.isWellFormed(reference)
                ? Optional.empty()
                : jdbc.sql("SELECT * FROM notice WHERE customer_id IN (:ids) AND reference = :reference LIMIT 1")
                        .params(Map.of("ids", customerIds, "reference", reference))
                        .query(NoticeService::notice)
                        .optional();
    }

    private static Notice notice(ResultSet row, int rowNumber) throws SQLException {
        return new Notice(
                row.getString("reference"),
                Columns.date(row, "told_on"),
                Phrase.bilingual(row.getString("text_en"), row.getString("text_hu")));
    }
}
