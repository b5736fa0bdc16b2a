package hu.kapcsolat.customer.household;

import hu.kapcsolat.customer.directory.CustomerId;
import hu.kapcsolat.platform.i18n.Phrase;
import java.time.YearMonth;
import org.jspecify.annotations.Nullable;

/**
 * A registration with what has become of it.
 * @param effective false while it waits for somebody to vouch for it, or is pending for a customer under a framework
 *     agreement
 * @param inPortal it took effect at once, after the close of {@code closedThrough} if there had been any
 */
public record StoredRegistration(
        Registration registration,
        boolean applied,
        boolean waiting,
        boolean effective,
        boolean inPortal,
        @Nullable YearMonth closedThrough) {
    /** Whether the close of the month handles the IDs as one. */
    public boolean countsIn(YearMonth month) {
        boolean wasOpen = inPortal && (closedThrough == null || month.isAfter(closedThrough));
        return effective && (wasOpen || !registration.declaredOn().isAfter(month.atEndOfMonth()));
    }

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
