package hu.kapcsolat.identity.signin;

import hu.kapcsolat.identity.secret.OneTimeCode;
import hu.kapcsolat.platform.form.FormErrors;
import hu.kapcsolat.platform.i18n.Phrase;
import hu.kapcsolat.platform.ratelimit.AttemptLimit;
import java.time.Duration;
import java.util.Optional;

/**
 * What a code is good for. Each has its own counts, so that a stranger who asks for resets cannot hold up a sign-in.
 */
enum CodePurpose {
    /** It opens the account by itself: the first time, at a reset, or from staff. */
    PASSWORD("code", "mail.code"),
    /** It follows a right password. */
    SIGN_IN("step", "mail.sign-in-code");

    private final String counts;
    private final String text;

    CodePurpose(String counts, String text) {
        this.counts = counts;
        this.text = text;
    }

    String newCode() {
        return this == PASSWORD ? OneTimeCode.randomStrong() : OneTimeCode.random();
    }

    /** Reads a form's {@code code} field, and returns the code as it was issued. */
    String read(String typed, FormErrors errors) {
        if (this == SIGN_IN) {
            return errors.digits("code", OneTimeCode.LENGTH, typed, "code.error.length");
        }
        Optional<String> code = OneTimeCode.parseStrong(typed);
        if (code.isEmpty()) {
            errors.reject("code", Phrase.of("code.error.strong-length"));
        }
        return code.orElse("");
    }

    AttemptLimit guesses() {
        return OneTimeCode.guesses(counts);
    }

    AttemptLimit sendings() {
        return OneTimeCode.sendings(counts + "s");
    }

    /**
     * This limit stops a patient guesser who asks for every code that the daily limit allows. One who tries sign-in
     * codes has the password, so only a new password ends that bar.
     */
    AttemptLimit guessesInAll() {
        return this == PASSWORD
                ? AttemptLimit.within(Duration.ofDays(30), "code-month", 50)
                : AttemptLimit.of("step-in-all", 20);
    }

    Phrase message(String code) {
        return Phrase.of(text, code, OneTimeCode.LIFETIME.toMinutes());
    }
}
