package hu.kapcsolat.portal.unification;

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
record UnificationProposal(String reference, List<String> provedIds) implements Serializable {

    static UnificationProposal alone() {
        return new UnificationProposal(References.next('U'), List.of());
    }

    UnificationProposal with(String customerId) {
        return new UnificationProposal(
                References.next('U'),
                Stream.concat(provedIds.stream(), Stream.of(customerId))
                        .distinct()
                        .toList());
    }

    List<String> allIds(String customerId) {
        return Stream.concat(Stream.of(customerId), provedIds.stream()).toList();
    }

    List<Registration> registrations(String customerId, LocalDate day) {
        return (provedIds.isEmpty() ? List.of("") : provedIds)
                .stream().map(other -> new Registration(customerId, other, day)).toList();
    }
}
