package hu.kapcsolat.signin;

import hu.kapcsolat.customer.Subscriber;
import java.io.Serializable;
import java.util.Optional;
import org.springframework.security.core.AuthenticatedPrincipal;

/** The principal of a subscriber. */
record SignedIn(String customerId) implements Subscriber, AuthenticatedPrincipal, Serializable {
    private static final String PREFIX = "customer:";

    static Optional<String> customerIdOf(String actorName) {
        return Optional.of(actorName)
                .filter(name -> name.startsWith(PREFIX))
                .map(name -> name.substring(PREFIX.length()));
    }

    @Override
    public String actorName() {
        return PREFIX + customerId;
    }

    @Override
    public String getName() {
        return customerId;
    }
}
