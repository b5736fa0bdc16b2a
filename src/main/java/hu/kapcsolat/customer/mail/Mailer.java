package hu.kapcsolat.customer.mail;

import static hu.kapcsolat.platform.database.BatchWriter.row;
import static java.util.Objects.requireNonNull;

import hu.kapcsolat.customer.directory.Customer;
import hu.kapcsolat.platform.Settings;
import hu.kapcsolat.platform.database.BatchWriter;
import hu.kapcsolat.platform.database.Columns;
import hu.kapcsolat.platform.i18n.Phrase;
import hu.kapcsolat.platform.i18n.Translator;
import java.time.Clock;
import java.time.Duration;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Function;
import org.springframework.context.i18n.LocaleContextHolder;
import org.springframework.stereotype.Repository;

/** Queues mail in the caller's transaction, so that it goes out if and only if the change commits. */
@Repository
public class Mailer {
    private final BatchWriter batches;
    private final MailPreferenceRepository preferences;
    private final Translator messages;
    private final Settings.Operator operator;
    private final Clock clock;

    Mailer(
            BatchWriter batches,
            MailPreferenceRepository preferences,
            Translator messages,
            Settings settings,
            Clock clock) {
        this.batches = batches;
        this.preferences = preferences;
        this.messages = messages;
        this.operator = settings.operator();
        this.clock = clock;
    }

    /** Answers something that the customer has just done, in the language that they did it in, ahead of any bulk mail. */
    public void reply(Customer customer, Phrase text) {
        queue(List.of(Mail.of(customer, text)), id -> LocaleContextHolder.getLocale(), Duration.ofDays(1));
    }

    /** Each goes in its customer's language. IDs that share an address get the same text once. */
    public void send(List<Mail> mails) {
        if (!mails.isEmpty()) {
            queue(
                    mails,
                    preferences
                            .of(mails.stream().map(mail -> mail.to().id()).toList())
                            .andThen(MailPreference::language),
                    Duration.ZERO);
        }
    }

    /** Only to those who have not turned reminders off. */
    public void remind(List<Mail> mails) {
        if (mails.isEmpty()) {
            return;
        }
        Function<String, MailPreference> wishes =
                preferences.of(mails.stream().map(mail -> mail.to().id()).toList());
        queue(
                mails.stream()
                        .filter(mail -> wishes.apply(mail.to().id()).reminders())
                        .map(mail -> new Mail(mail.to(), mail.subject(), Phrase.of("mail.reminder", mail.text())))
                        .toList(),
                wishes.andThen(MailPreference::language),
                Duration.ZERO);
    }

    private void queue(List<Mail> mails, Function<String, Locale> languageOf, Duration headStart) {
        Set<List<Object>> seen = new HashSet<>();
        List<Mail> addressed = mails.stream()
                .filter(mail -> mail.to().email() != null
                        && seen.add(List.of(requireNonNull(mail.to().email()), mail.text())))
                .toList();
        batches.write(
                "INSERT INTO queued_mail (recipient, subject, body, tries, due_at) VALUES (?, ?, ?, 1, ?)",
                addressed,
                mail -> {
                    Locale language = languageOf.apply(mail.to().id());
                    Phrase letter = Phrase.of(
                            "mail.letter", mail.to().name().replaceAll("\\s+", " "), mail.text(), operator.name());
                    return row(
                            mail.to().email(),
                            messages.getMessage(mail.subject(), language),
                            messages.getMessage(letter, language),
                            Columns.now(clock).minus(headStart));
                });
    }
}
