package hu.kapcsolat.identity.signin;

import hu.kapcsolat.customer.directory.CustomerId;
import hu.kapcsolat.platform.form.FormErrors;
import hu.kapcsolat.platform.i18n.Phrase;
import hu.kapcsolat.platform.text.Digits;
import java.util.Optional;

/** What a customer password may be. */
public final class PasswordRules {
    public static final int LENGTH = 5;

    private PasswordRules() {}

    public static String defaultOf(CustomerId customerId) {
        return customerId.value().substring(CustomerId.LENGTH - LENGTH);
    }

    /** Returns why five digits will not do as this customer's password, if they will not. */
    static Optional<Phrase> objection(CustomerId customerId, String password) {
        if (password.chars().distinct().count() == 1) {
            return Optional.of(Phrase.of("password.error.equal"));
        }
        if ("0123456789".contains(password) || "9876543210".contains(password)) {
            return Optional.of(Phrase.of("password.error.run"));
        }
        return password.equals(defaultOf(customerId))
                ? Optional.of(Phrase.of("password.error.default"))
                : Optional.empty();
    }

    /** Reads a form's {@code newPassword} and {@code repeated} fields. */
    static String chosen(CustomerId customerId, String typed, String repeated, FormErrors errors) {
        String password = errors.digits("newPassword", LENGTH, typed, "password.error.new-length");
        if (!password.isEmpty()) {
            objection(customerId, password).ifPresent(why -> errors.reject("newPassword", why));
            if (!Digits.exactly(LENGTH, repeated).equals(Optional.of(password))) {
                errors.reject("repeated", Phrase.of("password.error.repeat"));
            }
        }
        return password;
    }
}
