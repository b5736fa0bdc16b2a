package hu.kapcsolat.identity.signin;

import hu.kapcsolat.platform.i18n.Phrase;
import hu.kapcsolat.platform.ratelimit.Lockout;
import java.util.Optional;

/** What came of trying a password. */
public sealed interface PasswordCheckResult {

    record Correct() implements PasswordCheckResult {}

    /** The default of a customer who has not chosen one. It proves nothing. */
    record Default() implements PasswordCheckResult {}

    /** Also the answer for an unknown ID. */
    record Wrong() implements PasswordCheckResult {}

    /** A reset ends an ID's wait, but not an address's. */
    record LockedOut(Lockout bar, boolean byAddress) implements PasswordCheckResult {}

    /** Why it does not prove the customer, if it does not; {@code wrong} is the form's own wording for a wrong one. */
    default Optional<Phrase> objection(Phrase wrong) {
        if (this instanceof LockedOut barred) {
            return Optional.of(
                    barred.bar().remaining() == null
                            ? Phrase.of("password.error.locked")
                            : Phrase.of(
                                    barred.byAddress() ? "password.error.address" : "password.error.wait",
                                    barred.bar().inWords()));
        }
        if (this instanceof Default) {
            return Optional.of(Phrase.of("password.error.still-default"));
        }
        return this instanceof Wrong ? Optional.of(wrong) : Optional.empty();
    }
}
