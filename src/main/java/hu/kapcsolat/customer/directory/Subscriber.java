package hu.kapcsolat.customer.directory;

import hu.kapcsolat.platform.audit.Actor;

/** Who is signed in. Pages take their customer ID from here and never from the request. */
public interface Subscriber extends Actor {
    /** The start of a subscriber's actor name. */
    String ACTOR_PREFIX = "customer:";

    CustomerId customerId();

    /** This is false for staff who are reading the subscriber's pages. */
    default boolean isInPerson() {
        return true;
    }
}
