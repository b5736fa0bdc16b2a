package hu.kapcsolat.platform.text;

import static java.util.stream.Collectors.joining;

import java.security.SecureRandom;

/** Text that nobody can guess: codes, passwords and references. */
public final class RandomText {
    private static final SecureRandom RANDOM = new SecureRandom();

    private RandomText() {}

    public static String of(String alphabet, int length) {
        return RANDOM.ints(length, 0, alphabet.length())
                .mapToObj(i -> alphabet.substring(i, i + 1))
                .collect(joining());
    }
}
