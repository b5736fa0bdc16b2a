package hu.kapcsolat.identity.signin;

import hu.kapcsolat.identity.secret.OneTimeCode;
import hu.kapcsolat.platform.i18n.Phrase;
import hu.kapcsolat.platform.ratelimit.AttemptLimit;
import java.time.Duration;

/**
 * What a code is good for. Each has its own counts, so that a stranger who asks for resets cannot hold up a sign-in.
 */
enum CodePurpose {
    PASSWORD("code", "mail.code"),
    SIGN_IN("step", "mail.sign-in-code");

    private final String counts;
    private final String text;

    CodePurpose(String counts, String text) {
        this.counts = counts;
        this.text = text;
    }

    AttemptLimit guesses() {
        return OneTimeCode.guesses(counts);
    }

    AttemptLimit sendings() {
        return OneTimeCode.sendings(counts + "s");
    }

    /** This limit stops a patient guesser who asks for every code that the daily limit allows. */
    AttemptLimit monthsGuesses() {
        return AttemptLimit.within(Duration.ofDays(30), counts + "-month", 50);
    }

    Phrase message(String code) {
        return Phrase.of(text, code, OneTimeCode.LIFETIME.toMinutes());
    }
}
