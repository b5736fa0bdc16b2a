package hu.kapcsolat.identity.staff;

import hu.kapcsolat.customer.directory.CustomerId;
import hu.kapcsolat.customer.directory.Subscriber;
import hu.kapcsolat.platform.audit.Actor;
import java.io.Serializable;
import org.springframework.security.core.AuthenticatedPrincipal;

/** The principal of a member of staff. */
sealed interface StaffPrincipal extends Actor, AuthenticatedPrincipal, Serializable {
    String PREFIX = "staff:";

    String login();

    StaffRole role();

    @Override
    default String actorName() {
        return PREFIX + login();
    }

    @Override
    default String getName() {
        return login();
    }

    record Member(String login, StaffRole role) implements StaffPrincipal {}

    /**
     * A member of staff who is reading a subscriber's pages. The pages take them for that subscriber, but they can
     * change nothing there.
     */
    record Viewer(String login, StaffRole role, CustomerId customerId) implements StaffPrincipal, Subscriber {
        @Override
        public boolean isInPerson() {
            return false;
        }
    }
}
