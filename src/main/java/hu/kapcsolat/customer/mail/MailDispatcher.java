package hu.kapcsolat.customer.mail;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.util.Objects.requireNonNull;

import hu.kapcsolat.platform.database.Columns;
import hu.kapcsolat.platform.settings.Settings;
import jakarta.mail.MessagingException;
import jakarta.mail.internet.AddressException;
import jakarta.mail.internet.InternetAddress;
import jakarta.mail.internet.MimeMessage;
import java.io.IOException;
import java.net.IDN;
import java.time.Clock;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.core.NestedExceptionUtils;
import org.springframework.dao.OptimisticLockingFailureException;
import org.springframework.mail.MailException;
import org.springframework.mail.MailSendException;
import org.springframework.mail.javamail.JavaMailSender;
import org.springframework.mail.javamail.JavaMailSenderImpl;
import org.springframework.mail.javamail.MimeMessageHelper;
import org.springframework.scheduling.annotation.Scheduled;
import org.springframework.stereotype.Component;

/** Sends what is queued, by SMTP or to the outbox. A mail that fails stays queued and is tried again, later each time. */
@Component
public class MailDispatcher {
    private static final Logger LOG = LoggerFactory.getLogger(MailDispatcher.class);
    private static final int LONGEST_WAIT_MINUTES = 60;

    /** RFC 3463 gives these codes to a destination with a bad mailbox, system or syntax. */
    private static final Pattern NO_SUCH_RECIPIENT = Pattern.compile("^5\\d\\d[ -]5\\.1\\.[123] ");

    private final QueuedMailRepository queue;
    private final Outbox outbox;
    private final @Nullable JavaMailSender smtp;
    private final Settings.Operator operator;
    private final Clock clock;

    MailDispatcher(
            QueuedMailRepository queue,
            Outbox outbox,
            ObjectProvider<JavaMailSender> smtp,
            @Value("${spring.mail.host:}") String host,
            Settings settings,
            Clock clock) {
        this.queue = queue;
        this.outbox = outbox;
        this.smtp = host.isBlank() ? null : smtp.getIfAvailable();
        this.operator = settings.operator();
        this.clock = clock;
    }

    @Scheduled(fixedDelay = 1, timeUnit = TimeUnit.SECONDS)
    public synchronized void sendDue() {
        List<QueuedMail> due;
        do {
            due = queue.findTop100ByDueAtLessThanEqualOrderByDueAtAscIdAsc(Columns.now(clock));
            due.forEach(mail -> claim(mail).ifPresent(this::send));
        } while (!due.isEmpty());
    }

    public long countQueued() {
        return queue.count();
    }

    private Optional<QueuedMail> claim(QueuedMail mail) {
        long minutes = Math.min(LONGEST_WAIT_MINUTES, (long) mail.tries() * mail.tries());
        try {
            return Optional.of(queue.save(mail.postponedTo(Columns.now(clock).plusMinutes(minutes))));
        } catch (OptimisticLockingFailureException anotherNodeHasIt) {
            return Optional.empty();
        }
    }

    private void send(QueuedMail mail) {
        long id = requireNonNull(mail.id());
        try {
            MimeMessage message = compose(mail);
            if (smtp == null) {
                outbox.put(id, message);
            } else {
                smtp.send(message);
            }
            // Nothing is kept, because the text may hold a code.
            queue.deleteById(id);
        } catch (MailException | MessagingException | IOException e) {
            if (isUndeliverable(e)) {
                queue.deleteById(id);
                LOG.warn("Mail {} is dropped, because its address cannot receive mail.", id);
                return;
            }
            LOG.warn(
                    "Mail {} could not be sent and stays queued: {}",
                    id,
                    NestedExceptionUtils.getMostSpecificCause(e).toString());
        }
    }

    private MimeMessage compose(QueuedMail mail) throws MessagingException, IOException {
        MimeMessageHelper message =
                new MimeMessageHelper((smtp == null ? new JavaMailSenderImpl() : smtp).createMimeMessage(), "UTF-8");
        message.setFrom(operator.email(), operator.name());
        message.setTo(inAscii(mail.recipient()));
        message.setSubject(mail.subject());
        message.setText(mail.body());
        message.setSentDate(java.util.Date.from(clock.instant()));
        // The library's own message ID would name this machine and its user.
        message.getMimeMessage()
                .setHeader(
                        "Message-ID", "<" + UUID.randomUUID() + operator.email().replaceFirst(".*@", "@") + ">");
        return message.getMimeMessage();
    }

    /** The library would send only the low byte of an accented letter, and so spell somebody else's address. */
    private static InternetAddress inAscii(String address) throws AddressException {
        int domain = address.lastIndexOf('@') + 1;
        try {
            String ascii = address.substring(0, domain) + IDN.toASCII(address.substring(domain));
            if (US_ASCII.newEncoder().canEncode(ascii)) {
                return new InternetAddress(ascii, true);
            }
        } catch (IllegalArgumentException noDomain) {
            throw new AddressException("Not a domain");
        }
        throw new AddressException("An accented mailbox");
    }

    /**
     * Whether the address itself is at fault. Any other refusal may be caused by our settings, and the mail must
     * outlast that.
     */
    private static boolean isUndeliverable(Exception failure) {
        return failure instanceof AddressException
                || (failure instanceof MailSendException refused
                        && Arrays.stream(refused.getMessageExceptions())
                                .map(each -> String.valueOf(NestedExceptionUtils.getMostSpecificCause(each)
                                        .getMessage()))
                                .anyMatch(NO_SUCH_RECIPIENT.asPredicate()));
    }
}
