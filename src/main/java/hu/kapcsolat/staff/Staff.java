package hu.kapcsolat.staff;

import hu.kapcsolat.customer.Subscriber;
import hu.kapcsolat.platform.Actor;
import java.io.Serializable;
import org.springframework.security.core.AuthenticatedPrincipal;

/** The principal of a member of staff. */
sealed interface Staff extends Actor, AuthenticatedPrincipal, Serializable {
    String PREFIX = "staff:";

    String login();

    Role role();

    @Override
    default String actorName() {
        return PREFIX + login();
    }

    @Override
    default String getName() {
        return login();
    }

    record Member(String login, Role role) implements Staff {}

    /** One who is reading a subscriber's pages, which take them for that subscriber. They can change nothing there. */
    record Viewer(String login, Role role, String customerId) implements Staff, Subscriber {
        @Override
        public boolean isInPerson() {
            return false;
        }
    }
}
