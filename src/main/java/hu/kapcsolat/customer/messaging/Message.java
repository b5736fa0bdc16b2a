package hu.kapcsolat.customer.messaging;

import hu.kapcsolat.customer.directory.Customer;
import hu.kapcsolat.customer.directory.CustomerIds;
import hu.kapcsolat.platform.i18n.Phrase;
import org.jspecify.annotations.Nullable;

/**
 * Something to tell a customer. By SMS the text is the message with {@code .sms} after its key, if there is one. It goes
 * to wherever the customer is reached at the time of sending, unless it names an address.
 *
 * @param channel null for the one on which the customer is usually reached
 * @param about the IDs that it concerns
 * @param page the portal's page that a mail links to, if any
 */
public record Message(
        Customer to,
        @Nullable Channel channel,
        @Nullable String address,
        CustomerIds about,
        Phrase subject,
        Phrase text,
        @Nullable String page) {

    /** The subject is the message with {@code .subject} after the text's key. */
    public static Message of(Customer to, Phrase text, @Nullable String page) {
        return of(to, subjectOf(text), text, page);
    }

    public static Message of(Customer to, Phrase subject, Phrase text, @Nullable String page) {
        return new Message(to, null, null, CustomerIds.of(to.id()), subject, text, page);
    }

    public static Phrase subjectOf(Phrase text) {
        return new Phrase(text.key() + ".subject", text.arguments());
    }

    public Message by(Channel wanted) {
        return new Message(to, wanted, address, about, subject, text, page);
    }

    /** Fixes where it goes. An SMS is dropped if the number is no longer the customer's by then. */
    public Message via(Destination fixed) {
        return new Message(to, fixed.channel(), fixed.address(), about, subject, text, page);
    }

    public Message alsoAbout(CustomerIds more) {
        return new Message(to, channel, address, about.plus(more), subject, text, page);
    }
}
