package hu.kapcsolat.customer.messaging;

import hu.kapcsolat.customer.directory.Customer;
import hu.kapcsolat.customer.directory.CustomerIds;
import hu.kapcsolat.platform.i18n.Phrase;
import org.jspecify.annotations.Nullable;

/**
 * Something to tell a customer. By SMS the text is the message with {@code .sms} after its key, if there is one.
 *
 * @param destination null for wherever the customer is usually reached
 * @param about the IDs that it concerns
 * @param page the portal's page that a mail links to, if any
 */
public record Message(
        Customer to,
        @Nullable Destination destination,
        CustomerIds about,
        Phrase subject,
        Phrase text,
        @Nullable String page) {
    /** The subject is the message with {@code .subject} after the text's key. */
    public static Message of(Customer to, Phrase text, @Nullable String page) {
        return of(to, subjectOf(text), text, page);
    }

    public static Message of(Customer to, Phrase subject, Phrase text, @Nullable String page) {
        return new Message(to, null, CustomerIds.of(to.id()), subject, text, page);
    }

    public static Phrase subjectOf(Phrase text) {
        return new Phrase(text.key() + ".subject", text.arguments());
    }

    public Message via(Destination other) {
        return new Message(to, other, about, subject, text, page);
    }

    Message alsoAbout(CustomerIds more) {
        return new Message(to, destination, about.plus(more), subject, text, page);
    }
}
