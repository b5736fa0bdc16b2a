package hu.kapcsolat.identity.signin;

import hu.kapcsolat.customer.messaging.Messenger;
import hu.kapcsolat.platform.text.Digits;
import hu.kapcsolat.platform.text.RandomText;
import java.time.Duration;
import java.util.Locale;
import java.util.Optional;

/** The terms of every code that is sent to prove an address or a number. */
final class OneTimeCode {
    public static final int LENGTH = 6;
    public static final Duration LIFETIME = Messenger.CODE_LIFETIME;

    /** No two of these look alike, in print or in handwriting. Eight of them make 78 billion codes. */
    private static final String ALPHABET = "34679ACDEFHJKMNPQRTVWXY";

    private static final int STRONG_LENGTH = 8;

    private OneTimeCode() {}

    /** Returns six digits, which are enough after a right password. */
    public static String random() {
        return Digits.random(LENGTH);
    }

    /** Returns a code that is enough by itself, such as {@code K7QM-4XTD}. */
    public static String randomStrong() {
        return hyphenated(RandomText.of(ALPHABET, STRONG_LENGTH));
    }

    /** Reads such a code in any case, with or without its hyphen. */
    public static Optional<String> parseStrong(String typed) {
        String bare = typed.replaceAll("[^\\p{L}\\p{N}]", "").toUpperCase(Locale.ROOT);
        return bare.length() == STRONG_LENGTH ? Optional.of(hyphenated(bare)) : Optional.empty();
    }

    private static String hyphenated(String bare) {
        return bare.substring(0, STRONG_LENGTH / 2) + "-" + bare.substring(STRONG_LENGTH / 2);
    }
}
