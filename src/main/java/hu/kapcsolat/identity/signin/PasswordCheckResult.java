package hu.kapcsolat.identity.signin;

import hu.kapcsolat.platform.i18n.Phrase;
import hu.kapcsolat.platform.ratelimit.Lockout;
import java.util.Optional;

/** What came of trying a password. */
public sealed interface PasswordCheckResult {

    record Correct() implements PasswordCheckResult {}

    /** The default of a customer who has not chosen one. It proves nothing. */
    record Default() implements PasswordCheckResult {}

    /** The password is wrong, or the ID is unknown. */
    record Wrong() implements PasswordCheckResult {}

    /**
     * There have been too many wrong tries, at the ID or from the address. A reset ends an ID's wait, but not an
     * address's.
     */
    record LockedOut(Lockout lockout, boolean byAddress) implements PasswordCheckResult {}

    /**
     * Returns why the customer is not proved, if they are not. {@code wrong} is the form's own wording for a wrong
     * password.
     */
    default Optional<Phrase> objection(Phrase wrong) {
        if (this instanceof LockedOut lockedOut) {
            return Optional.of(
                    lockedOut.lockout().remaining() == null
                            ? Phrase.of("password.error.locked")
                            : Phrase.of(
                                    lockedOut.byAddress() ? "password.error.address" : "password.error.wait",
                                    lockedOut.lockout().inWords()));
        }
        if (this instanceof Default) {
            return Optional.of(Phrase.of("password.error.still-default"));
        }
        return this instanceof Wrong ? Optional.of(wrong) : Optional.empty();
    }
}
