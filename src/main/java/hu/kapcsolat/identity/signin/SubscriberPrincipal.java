package hu.kapcsolat.identity.signin;

import hu.kapcsolat.customer.directory.CustomerId;
import hu.kapcsolat.customer.directory.Subscriber;
import java.io.Serializable;
import java.util.Optional;
import org.springframework.security.core.AuthenticatedPrincipal;

/** The principal of a subscriber. */
record SubscriberPrincipal(CustomerId customerId) implements Subscriber, AuthenticatedPrincipal, Serializable {

    /** Returns the ID in an actor name, if that is a subscriber's. */
    static Optional<CustomerId> customerIdOf(String actorName) {
        return actorName.startsWith(ACTOR_PREFIX)
                ? CustomerId.parse(actorName.substring(ACTOR_PREFIX.length()))
                : Optional.empty();
    }

    @Override
    public String actorName() {
        return ACTOR_PREFIX + customerId;
    }

    @Override
    public String getName() {
        return customerId.value();
    }
}
