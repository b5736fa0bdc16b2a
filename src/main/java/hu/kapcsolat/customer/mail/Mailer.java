package hu.kapcsolat.customer.mail;

import static hu.kapcsolat.customer.directory.CustomerIds.toCustomerIds;

import hu.kapcsolat.customer.directory.Customer;
import hu.kapcsolat.customer.directory.CustomerId;
import hu.kapcsolat.platform.database.Columns;
import hu.kapcsolat.platform.i18n.Phrase;
import hu.kapcsolat.platform.i18n.Translator;
import hu.kapcsolat.platform.settings.Settings;
import java.time.Clock;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Function;
import org.springframework.context.i18n.LocaleContextHolder;
import org.springframework.stereotype.Component;

/** Queues mail in the caller's transaction, so that it goes out if and only if the change commits. */
@Component
public class Mailer {

    /** The queue is sent in order of due time, so a reply is dated this much earlier to go first. */
    private static final Duration REPLY_HEAD_START = Duration.ofDays(1);

    private final MailBatchRepository queue;
    private final MailPreferenceRepository preferences;
    private final Translator translator;
    private final Settings.Operator operator;
    private final Clock clock;

    Mailer(
            MailBatchRepository queue,
            MailPreferenceRepository preferences,
            Translator translator,
            Settings settings,
            Clock clock) {
        this.queue = queue;
        this.preferences = preferences;
        this.translator = translator;
        this.operator = settings.operator();
        this.clock = clock;
    }

    /** Answers something that the customer has just done. It goes in the language of their request, ahead of any bulk mail. */
    public void reply(Customer customer, Phrase text) {
        enqueue(List.of(Mail.of(customer, text)), id -> LocaleContextHolder.getLocale(), REPLY_HEAD_START);
    }

    /** Sends each mail in its customer's language. IDs that share an address get the same text once. */
    public void send(List<Mail> mails) {
        if (!mails.isEmpty()) {
            enqueue(mails, preferencesFor(mails).andThen(MailPreference::language), Duration.ZERO);
        }
    }

    /** Sends the mails to those who have not turned reminders off. */
    public void sendReminders(List<Mail> mails) {
        if (mails.isEmpty()) {
            return;
        }
        Function<CustomerId, MailPreference> preferenceOf = preferencesFor(mails);
        enqueue(
                mails.stream()
                        .filter(mail -> preferenceOf.apply(mail.to().id()).reminders())
                        .map(mail -> new Mail(mail.to(), mail.subject(), Phrase.of("mail.reminder", mail.text())))
                        .toList(),
                preferenceOf.andThen(MailPreference::language),
                Duration.ZERO);
    }

    private Function<CustomerId, MailPreference> preferencesFor(List<Mail> mails) {
        return preferences.of(mails.stream().map(mail -> mail.to().id()).collect(toCustomerIds()));
    }

    private void enqueue(List<Mail> mails, Function<CustomerId, Locale> languageOf, Duration headStart) {
        Set<List<Object>> seen = new HashSet<>();
        List<QueuedMail> queued = new ArrayList<>();
        for (Mail mail : mails) {
            String address = mail.to().email();
            if (address != null && seen.add(List.of(address, mail.text()))) {
                Locale language = languageOf.apply(mail.to().id());
                Phrase letter = Phrase.of(
                        "mail.letter", mail.to().name().replaceAll("\\s+", " "), mail.text(), operator.name());
                queued.add(new QueuedMail(
                        null,
                        address,
                        translator.getMessage(mail.subject(), language),
                        translator.getMessage(letter, language),
                        1,
                        Columns.now(clock).minus(headStart)));
            }
        }
        queue.addAll(queued);
    }
}
