package hu.kapcsolat.signin;

import hu.kapcsolat.customer.Subscriber;
import java.io.Serializable;
import org.springframework.security.core.AuthenticatedPrincipal;

/** The principal. It remembers which password let it in, so that a new password ends it. */
record SignedIn(String customerId, int passwordVersion) implements Subscriber, AuthenticatedPrincipal, Serializable {
    @Override
    public String getName() {
        return customerId;
    }
}
