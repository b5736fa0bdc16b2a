package hu.kapcsolat.customer.household;

import hu.kapcsolat.customer.directory.CustomerId;
import hu.kapcsolat.platform.i18n.Phrase;

/**
 * A registration with what has become of it.
 * @param effective false while it waits for somebody to vouch for it, or is pending for a customer under a framework
 *     agreement
 * @param inPortal it was declared here, and took effect at once
 */
public record StoredRegistration(
        Registration registration, boolean applied, boolean waiting, boolean effective, boolean inPortal) {

    public Phrase label() {
        CustomerId other = registration.withCustomerId();
        String own = registration.customerId().grouped();
        Phrase ids = other == null
                ? Phrase.of("registration.alone", own)
                : Phrase.of("registration.pair", own, other.grouped());
        return Phrase.of(
                applied ? "registration.applied" : waiting ? "registration.waiting" : "registration.pending",
                ids,
                registration.declaredOn());
    }
}
