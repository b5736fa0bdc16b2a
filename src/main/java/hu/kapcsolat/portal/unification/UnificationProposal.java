package hu.kapcsolat.portal.unification;

import static java.util.function.Function.identity;
import static java.util.stream.Collectors.toMap;

import hu.kapcsolat.customer.directory.CustomerId;
import hu.kapcsolat.customer.directory.CustomerIds;
import hu.kapcsolat.customer.household.Registration;
import hu.kapcsolat.identity.signin.PasswordService;
import hu.kapcsolat.platform.text.References;
import java.io.Serializable;
import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * A registration in the making, kept in the session.
 *
 * @param reference new with every change, so that what is confirmed is what was reviewed
 * @param proofs the further IDs whose passwords have been given, each with that password's stamp
 */
record UnificationProposal(String reference, Map<CustomerId, String> proofs) implements Serializable {

    static UnificationProposal alone() {
        return new UnificationProposal(References.next('U'), Map.of());
    }

    /** Staff have identified the customer, so no password stands behind these IDs. */
    static UnificationProposal vouchedFor(List<CustomerId> others) {
        return new UnificationProposal(References.next('U'), others.stream().collect(toMap(identity(), id -> "")));
    }

    UnificationProposal with(CustomerId customerId, String passwordStamp) {
        Map<CustomerId, String> more = new LinkedHashMap<>(proofs);
        more.put(customerId, passwordStamp);
        return new UnificationProposal(References.next('U'), more);
    }

    List<CustomerId> provedIds() {
        return List.copyOf(proofs.keySet());
    }

    /** Returns an ID whose password has changed since it was given, if there is one. */
    Optional<CustomerId> staleProof(PasswordService passwords) {
        return proofs.entrySet().stream()
                .filter(proof -> !proof.getValue().equals(passwords.stampOf(proof.getKey())))
                .map(Map.Entry::getKey)
                .findFirst();
    }

    CustomerIds allIds(CustomerId customerId) {
        return CustomerIds.of(provedIds()).plus(CustomerIds.of(customerId));
    }

    List<Registration> registrations(CustomerId customerId, LocalDate day) {
        if (proofs.isEmpty()) {
            return List.of(new Registration(customerId, null, day));
        }
        return provedIds().stream()
                .map(other -> new Registration(customerId, other, day))
                .toList();
    }
}
