package hu.kapcsolat.customer.messaging;

import hu.kapcsolat.customer.delivery.SmppUrl;

/** The ways of reaching a customer, the cheaper one first. */
public enum Channel {
    MAIL("spring.mail.host"),
    SMS(SmppUrl.PROPERTY);

    /** The setting that names its server. */
    final String property;

    Channel(String property) {
        this.property = property;
    }
}
