package hu.kapcsolat.customer.directory;

import hu.kapcsolat.platform.audit.Actor;

/** Who is signed in. Pages take their customer ID from here and never from the request. */
public interface Subscriber extends Actor {
    String customerId();

    /** False for staff who are reading the subscriber's pages. */
    default boolean isInPerson() {
        return true;
    }
}
