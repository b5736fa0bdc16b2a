package hu.kapcsolat.customer.delivery;

import jakarta.mail.AuthenticationFailedException;
import jakarta.mail.MessagingException;
import java.net.ConnectException;
import java.net.UnknownHostException;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.angus.mail.smtp.SMTPAddressFailedException;
import org.eclipse.angus.mail.smtp.SMTPSendFailedException;
import org.springframework.core.NestedExceptionUtils;

/** Says what a mail server's refusal means, and which setting would mend it. */
final class SmtpFailures {
    /**
     * RFC 3463 and RFC 7505 give these codes to a destination that has a bad mailbox, system or syntax, has moved, or
     * takes no mail.
     */
    private static final Pattern NO_SUCH_RECIPIENT = Pattern.compile("^5\\d\\d[ -]5\\.1\\.([1236]|10) ");

    /** Many servers hold back their refusal of the sender until a recipient is named. */
    private static final Pattern ABOUT_SENDER =
            Pattern.compile("(?i)^\\d+[ -]\\d\\.1\\.[78] |sender (address|domain|verif)|domain of sender");

    /** These refuse the portal's account or machine, and so would refuse any mail. */
    private static final Pattern ABOUT_PORTAL = Pattern.compile(
            "(?i)^\\d+[ -]\\d\\.7\\.[089] |relay|rcpthosts|authenticat|client host|helo command|sending (limit|quota)");

    private static final int CLOSING = 421;
    private static final int SIGN_IN_FIRST = 530;

    private SmtpFailures() {}

    static DeliveryException ofConnection(String server, MessagingException failure) {
        Throwable cause = NestedExceptionUtils.getMostSpecificCause(failure);
        String advice;
        if (failure instanceof AuthenticationFailedException) {
            advice = "Check SPRING_MAIL_USERNAME and SPRING_MAIL_PASSWORD.";
        } else if (causes(failure).anyMatch(java.security.GeneralSecurityException.class::isInstance)
                || String.valueOf(failure.getMessage()).contains("identity of server")) {
            advice =
                    "Its certificate is not trusted, or is for another name. To trust a self-signed one, set SPRING_MAIL_SSL_BUNDLE=relay and"
                            + " SPRING_SSL_BUNDLE_PEM_RELAY_TRUSTSTORE_CERTIFICATE to the certificate's file.";
        } else if (String.valueOf(failure.getMessage()).contains("STARTTLS is required")) {
            advice = "The password is sent only over TLS. Set SPRING_MAIL_PORT to one that has it, such as 587 or 465.";
        } else if (cause instanceof ConnectException || cause instanceof UnknownHostException) {
            advice = "Check SPRING_MAIL_HOST and SPRING_MAIL_PORT.";
        } else {
            advice =
                    "Check SPRING_MAIL_PORT. SPRING_MAIL_SSL_ENABLED=true is only for a port that speaks TLS from the start.";
        }
        return new DeliveryException(
                DeliveryException.Fault.CHANNEL, "Cannot use " + server + " (" + cause.getMessage() + "). " + advice);
    }

    static DeliveryException ofMail(Exception failure, String sender) {
        for (Throwable cause : causes(failure).toList()) {
            if (cause instanceof SMTPAddressFailedException refusal) {
                return ofReply(refusal.getCommand(), refusal.getReturnCode(), refusal, sender);
            }
            if (cause instanceof SMTPSendFailedException refusal) {
                return ofReply(refusal.getCommand(), refusal.getReturnCode(), refusal, sender);
            }
        }
        return new DeliveryException(
                DeliveryException.Fault.CHANNEL,
                "The mail was not taken (" + NestedExceptionUtils.getMostSpecificCause(failure) + ").");
    }

    private static DeliveryException ofReply(String command, int code, Exception refusal, String sender) {
        String reply = String.valueOf(refusal.getMessage()).strip();
        String said = "The mail server answered \"" + reply + "\".";
        if (code < 400 || code == CLOSING) {
            return new DeliveryException(
                    DeliveryException.Fault.CHANNEL, "The mail server closed the connection (" + reply + ").");
        }
        if (code == SIGN_IN_FIRST) {
            return new DeliveryException(
                    DeliveryException.Fault.CHANNEL, said + " Set SPRING_MAIL_USERNAME and SPRING_MAIL_PASSWORD.");
        }
        if (command.startsWith("MAIL")
                || reply.contains("<" + sender + ">")
                || ABOUT_SENDER.matcher(reply).find()) {
            return new DeliveryException(
                    DeliveryException.Fault.CHANNEL, said + " It refuses the sender: check KAPCSOLAT_OPERATOR_EMAIL.");
        }
        if (command.startsWith("RCPT") && NO_SUCH_RECIPIENT.matcher(reply).find()) {
            return new DeliveryException(DeliveryException.Fault.RECIPIENT, said + " It knows no such address.");
        }
        if (ABOUT_PORTAL.matcher(reply).find()) {
            return new DeliveryException(
                    DeliveryException.Fault.CHANNEL,
                    said
                            + " It does not take the portal's mail: check SPRING_MAIL_USERNAME and SPRING_MAIL_PASSWORD, and that this machine may relay.");
        }
        return new DeliveryException(
                code < 500 ? DeliveryException.Fault.DEFERRED : DeliveryException.Fault.REFUSED, said);
    }

    private static Stream<Throwable> causes(Throwable failure) {
        return Stream.iterate(failure, Objects::nonNull, Throwable::getCause);
    }
}
