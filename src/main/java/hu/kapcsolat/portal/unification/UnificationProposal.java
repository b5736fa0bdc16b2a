package hu.kapcsolat.portal.unification;

import hu.kapcsolat.customer.directory.CustomerId;
import hu.kapcsolat.customer.directory.CustomerIds;
import hu.kapcsolat.customer.household.Registration;
import hu.kapcsolat.platform.text.References;
import java.io.Serializable;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.Stream;

/**
 * A registration in the making, kept in the session.
 *
 * @param reference new with every change, so that what is confirmed is what was reviewed, and is confirmed once
 * @param provedIds the further IDs whose passwords have been given
 */
record UnificationProposal(String reference, List<CustomerId> provedIds) implements Serializable {

    static UnificationProposal alone() {
        return new UnificationProposal(References.next('U'), List.of());
    }

    UnificationProposal with(CustomerId customerId) {
        return new UnificationProposal(
                References.next('U'),
                Stream.concat(provedIds.stream(), Stream.of(customerId))
                        .distinct()
                        .toList());
    }

    CustomerIds allIds(CustomerId customerId) {
        return CustomerIds.of(provedIds).plus(CustomerIds.of(customerId));
    }

    List<Registration> registrations(CustomerId customerId, LocalDate day) {
        if (provedIds.isEmpty()) {
            return List.of(new Registration(customerId, null, day));
        }
        return provedIds.stream()
                .map(other -> new Registration(customerId, other, day))
                .toList();
    }
}
