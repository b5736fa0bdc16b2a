package hu.kapcsolat.identity.secret;

import hu.kapcsolat.customer.messaging.Messenger;
import hu.kapcsolat.platform.ratelimit.AttemptLimit;
import hu.kapcsolat.platform.text.Digits;
import java.time.Duration;

/** The terms of every code that is sent to prove an address or a number. */
public final class OneTimeCode {
    public static final int LENGTH = 6;
    public static final Duration LIFETIME = Messenger.CODE_LIFETIME;

    private static final Duration DAY = Duration.ofHours(24);

    private OneTimeCode() {}

    public static String random() {
        return Digits.random(LENGTH);
    }

    /** Returns the limit on guesses at one code. The caller clears its count when it sends the next code. */
    public static AttemptLimit guesses(String name) {
        return AttemptLimit.within(DAY, name, 5);
    }

    /** Returns the limit on codes sent, which is needed because each new code brings more guesses. */
    public static AttemptLimit sendings(String name) {
        return AttemptLimit.within(DAY, name, 5);
    }
}
