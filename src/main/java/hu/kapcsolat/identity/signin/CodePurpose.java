package hu.kapcsolat.identity.signin;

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
    SIGN_IN("step", "mail.sign-in-code"),

    /** It proves a new e-mail address. */
    EMAIL("email-code", "mail.email-code");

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
        if (this != PASSWORD) {
            return errors.digits("code", OneTimeCode.LENGTH, typed, "code.error.length");
        }
        Optional<String> code = OneTimeCode.parseStrong(typed);
        if (code.isEmpty()) {
            errors.reject("code", Phrase.of("code.error.strong-length"));
        }
        return code.orElse("");
    }

    /** This count is cleared when the next code is sent. */
    AttemptLimit guesses() {
        return AttemptLimit.within(Duration.ofDays(1), counts, 5);
    }

    /** This limit is needed because each new code brings more guesses. */
    AttemptLimit sendings() {
        return AttemptLimit.within(Duration.ofDays(1), counts + "s", 5);
    }

    /**
     * This limit stops a patient guesser who asks for every code that the daily limit allows. One who tries sign-in
     * codes has the password, so only a new password ends that bar.
     */
    AttemptLimit guessesInAll() {
        return this == SIGN_IN
                ? AttemptLimit.of("step-in-all", 20)
                : AttemptLimit.within(Duration.ofDays(30), counts + "-month", 50);
    }

    Phrase message(String code) {
        return Phrase.of(text, code, OneTimeCode.LIFETIME.toMinutes());
    }
}
