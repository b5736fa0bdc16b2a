package hu.kapcsolat.customer;

import hu.kapcsolat.platform.Actor;

/** Who is signed in. Pages take their customer ID from here and never from the request. */
public interface Subscriber extends Actor {
    String customerId();

    /** False for staff who are reading the subscriber's pages. */
    default boolean isInPerson() {
        return true;
    }
}
