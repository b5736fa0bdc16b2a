package hu.kapcsolat.customer.delivery;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static java.util.Objects.requireNonNullElseGet;

import hu.kapcsolat.platform.settings.PublicAddress;
import hu.kapcsolat.platform.settings.Settings;
import jakarta.annotation.PreDestroy;
import jakarta.mail.MessagingException;
import jakarta.mail.Transport;
import jakarta.mail.internet.AddressException;
import jakarta.mail.internet.InternetAddress;
import jakarta.mail.internet.MimeBodyPart;
import jakarta.mail.internet.MimeMessage;
import jakarta.mail.internet.MimeMultipart;
import java.io.IOException;
import java.net.IDN;
import java.time.Clock;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.mail.javamail.JavaMailSenderImpl;
import org.springframework.stereotype.Component;
import org.springframework.util.StringUtils;

/** The connection to the SMTP server. It stays open from one mail to the next, until it is told to disconnect. */
@Component
public class MailGateway {
    /** A server speaks TLS from the first byte on this port (RFC 8314). */
    private static final int TLS_PORT = 465;

    private final @Nullable JavaMailSenderImpl server;

    /** It is made once, because each new one searches every library for mail providers. */
    private final JavaMailSenderImpl composer;

    private final Outbox outbox;
    private final Settings.Operator operator;
    private final Clock clock;
    private @Nullable Transport connection;

    public MailGateway(
            ObjectProvider<JavaMailSenderImpl> server,
            @Value("${spring.mail.host:}") String host,
            Outbox outbox,
            Settings settings,
            Clock clock) {
        this.server = host.isBlank() ? null : server.getObject();
        this.composer = requireNonNullElseGet(this.server, JavaMailSenderImpl::new);
        if (this.server != null && StringUtils.hasText(this.server.getUsername()) && !PublicAddress.isLoopback(host)) {
            // Otherwise the password would go in clear to a server that offers no STARTTLS.
            this.server.getJavaMailProperties().setProperty("mail.smtp.starttls.required", "true");
        }
        if (this.server != null && this.server.getPort() == TLS_PORT) {
            this.server.getJavaMailProperties().putIfAbsent("mail.smtp.ssl.enable", "true");
        }
        this.outbox = outbox;
        this.operator = settings.operator();
        this.clock = clock;
    }

    /**
     * A mail in both of its forms. With an address to unsubscribe at, mail programs offer their own button (RFC 8058).
     */
    public record Content(
            String subject,
            String text,
            String html,
            @Nullable String unsubscribe) {}

    public static boolean canDeliverTo(String address) {
        try {
            inAscii(address);
            return true;
        } catch (DeliveryException refused) {
            return false;
        }
    }

    /** Returns where mail goes, for the operator. */
    public String describe() {
        return server == null
                ? outbox + ", because SPRING_MAIL_HOST is not set"
                : "the mail server at " + server.getHost() + (server.getPort() < 0 ? "" : ":" + server.getPort());
    }

    /** Connects, unless the connection is open already. */
    public synchronized void connect() throws DeliveryException {
        if (server == null || connection != null) {
            return;
        }
        try {
            Transport fresh = server.getSession().getTransport(requireNonNullElse(server.getProtocol(), "smtp"));
            boolean signsIn = StringUtils.hasText(server.getUsername());
            fresh.connect(
                    server.getHost(),
                    server.getPort(),
                    signsIn ? server.getUsername() : null,
                    signsIn ? server.getPassword() : null);
            connection = fresh;
        } catch (MessagingException failure) {
            throw SmtpFailures.ofConnection(describe(), failure);
        }
    }

    public synchronized void send(long id, String address, Content content) throws DeliveryException {
        try {
            MimeMessage mail = compose(address, content);
            if (server == null) {
                outbox.putMail(id, mail);
                return;
            }
            connect();
            requireNonNull(connection).sendMessage(mail, mail.getAllRecipients());
        } catch (MessagingException | IOException failure) {
            DeliveryException explained = SmtpFailures.ofMail(failure, operator.email());
            if (explained.fault() == DeliveryException.Fault.CHANNEL) {
                disconnect();
            }
            throw explained;
        }
    }

    @PreDestroy
    public synchronized void disconnect() {
        try {
            if (connection != null) {
                connection.close();
            }
        } catch (MessagingException closedAlready) {
            // Every mail has had its answer, so nothing depends on the goodbye.
        }
        connection = null;
    }

    private MimeMessage compose(String address, Content content)
            throws MessagingException, IOException, DeliveryException {
        MimeMessage mail = composer.createMimeMessage();
        mail.setRecipient(MimeMessage.RecipientType.TO, inAscii(address));
        mail.setFrom(new InternetAddress(operator.email(), operator.name(), UTF_8.name()));
        mail.setSubject(content.subject().replaceAll("\\p{Cc}+", " "), UTF_8.name());
        mail.setSentDate(java.util.Date.from(clock.instant()));
        mail.setHeader("Auto-Submitted", "auto-generated");
        if (content.unsubscribe() != null) {
            mail.setHeader("List-Unsubscribe", "<" + content.unsubscribe() + ">");
            mail.setHeader("List-Unsubscribe-Post", "List-Unsubscribe=One-Click");
        }
        mail.setContent(new MimeMultipart("alternative", part(content.text(), "plain"), part(content.html(), "html")));
        mail.saveChanges();
        // The library's own message ID would name this machine and its user.
        mail.setHeader("Message-ID", "<" + UUID.randomUUID() + operator.email().replaceFirst(".*@", "@") + ">");
        return mail;
    }

    private static MimeBodyPart part(String text, String type) throws MessagingException {
        MimeBodyPart part = new MimeBodyPart();
        part.setText(text, UTF_8.name(), type);
        return part;
    }

    /** The library would send only the low byte of an accented letter, and so spell somebody else's address. */
    private static InternetAddress inAscii(String address) throws DeliveryException {
        int domain = address.lastIndexOf('@') + 1;
        try {
            String ascii = address.substring(0, domain) + IDN.toASCII(address.substring(domain));
            if (US_ASCII.newEncoder().canEncode(ascii)) {
                return new InternetAddress(ascii, true);
            }
        } catch (IllegalArgumentException | AddressException malformed) {
            throw new DeliveryException(DeliveryException.Fault.RECIPIENT, "The address is malformed.");
        }
        throw new DeliveryException(DeliveryException.Fault.RECIPIENT, "The address has an accent before its @.");
    }
}
