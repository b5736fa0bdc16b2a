package hu.kapcsolat.notification;

import hu.kapcsolat.customer.Customer;
import hu.kapcsolat.platform.Messages;
import hu.kapcsolat.platform.Phrase;
import hu.kapcsolat.platform.Settings;
import hu.kapcsolat.platform.database.Columns;
import java.time.Clock;
import java.util.Collection;
import java.util.HashSet;
import java.util.Locale;
import java.util.Set;
import org.springframework.context.i18n.LocaleContextHolder;
import org.springframework.stereotype.Component;

/** Queues mail in the caller's transaction, so that it goes out if and only if the change commits. */
@Component
public class Mailer {
    private final MailQueue queue;
    private final Messages messages;
    private final Settings.Operator operator;
    private final Clock clock;

    Mailer(MailQueue queue, Messages messages, Settings settings, Clock clock) {
        this.queue = queue;
        this.messages = messages;
        this.operator = settings.operator();
        this.clock = clock;
    }

    /** The text's subject is the message with {@code .subject} after its key. A customer with no address gets nothing. */
    public void send(Customer customer, Phrase text) {
        String recipient = customer.email();
        if (recipient == null) {
            return;
        }
        Locale language = LocaleContextHolder.getLocale();
        Phrase subject = new Phrase(text.key() + ".subject", text.arguments());
        Phrase body = Phrase.of("mail.letter", customer.name().replaceAll("\\s+", " "), text, operator.name());
        queue.save(new QueuedMail(
                null,
                recipient,
                messages.getMessage(subject, language),
                messages.getMessage(body, language),
                0,
                Columns.now(clock)));
    }

    /** One mail to each different address among the customers. */
    public void sendOnce(Collection<Customer> customers, Phrase text) {
        Set<String> addressed = new HashSet<>();
        customers.stream()
                .filter(customer -> addressed.add(String.valueOf(customer.email())))
                .forEach(customer -> send(customer, text));
    }
}
