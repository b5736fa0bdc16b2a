package hu.kapcsolat.customer.mail;

import hu.kapcsolat.customer.directory.Customer;
import hu.kapcsolat.platform.i18n.Phrase;

public record Mail(Customer to, Phrase subject, Phrase text) {
    /** The subject is the message with {@code .subject} after the text's key. */
    public static Mail of(Customer to, Phrase text) {
        return new Mail(to, new Phrase(text.key() + ".subject", text.arguments()), text);
    }
}
