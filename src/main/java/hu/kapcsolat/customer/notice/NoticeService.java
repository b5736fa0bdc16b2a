package hu.kapcsolat.customer.notice;

import hu.kapcsolat.customer.directory.Customer;
import hu.kapcsolat.customer.directory.CustomerIds;
import hu.kapcsolat.customer.mail.Mail;
import hu.kapcsolat.customer.mail.Mailer;
import hu.kapcsolat.platform.i18n.Phrase;
import hu.kapcsolat.platform.i18n.Translator;
import hu.kapcsolat.platform.text.References;
import hu.kapcsolat.platform.time.Today;
import java.time.Clock;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import org.springframework.stereotype.Component;

/**
 * Tells customers of a change. A notice is mailed, shown among the overview's news, and kept as a receipt under its
 * reference.
 */
@Component
public class NoticeService {

    private static final int NEWS_DAYS = 30;
    private static final int MOST_NEWS = 5;

    private final NoticeRepository notices;
    private final Mailer mailer;
    private final Translator translator;
    private final Today today;
    private final Clock clock;

    NoticeService(NoticeRepository notices, Mailer mailer, Translator translator, Today today, Clock clock) {
        this.notices = notices;
        this.mailer = mailer;
        this.translator = translator;
        this.today = today;
        this.clock = clock;
    }

    public void notify(List<Customer> customers, String reference, Phrase subject, Phrase text) {
        notifyOn(today.date(), customers, reference, subject, text);
    }

    public void notifyOn(LocalDate day, List<Customer> customers, String reference, Phrase subject, Phrase text) {
        notices.add(
                customers.stream().map(Customer::id).toList(),
                reference,
                day,
                clock.instant(),
                translator.inBothLanguages(text));
        mailer.send(customers.stream()
                .map(customer -> new Mail(customer, subject, text))
                .toList());
    }

    /** Returns the household's recent notices, newest first. One that went to several of its IDs comes once. */
    public List<Notice> news(CustomerIds household) {
        return notices.findAfter(household, today.date().minusDays(NEWS_DAYS)).stream()
                .distinct()
                .limit(MOST_NEWS)
                .toList();
    }

    Optional<Notice> find(CustomerIds household, String reference) {
        return References.isWellFormed(reference) ? notices.find(household, reference) : Optional.empty();
    }
}
