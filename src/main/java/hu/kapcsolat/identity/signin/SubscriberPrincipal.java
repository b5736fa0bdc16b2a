package hu.kapcsolat.identity.signin;

import hu.kapcsolat.customer.directory.Subscriber;
import java.io.Serializable;
import java.util.Optional;
import org.springframework.security.core.AuthenticatedPrincipal;

/** The principal of a subscriber. */
record SubscriberPrincipal(String customerId) implements Subscriber, AuthenticatedPrincipal, Serializable {

    static Optional<String> customerIdOf(String actorName) {
        return Optional.of(actorName)
                .filter(name -> name.startsWith(CUSTOMER))
                .map(name -> name.substring(CUSTOMER.length()));
    }

    @Override
    public String actorName() {
        return CUSTOMER + customerId;
    }

    @Override
    public String getName() {
        return customerId;
    }
}
