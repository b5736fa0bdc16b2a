package hu.kapcsolat.platform.text;

import static java.util.stream.Collectors.joining;

import java.security.SecureRandom;

/** References that are easy to read out: no letter or digit that looks like another. */
public final class References {
    private static final String ALPHABET = "23456789ABCDEFGHJKMNPQRSTVWXYZ";
    private static final SecureRandom RANDOM = new SecureRandom();

    private References() {}

    /** Returns a new reference that starts with the letter, such as {@code U-7K3QM-X92TD}. */
    public static String next(char kind) {
        return kind + "-" + group() + "-" + group();
    }

    public static boolean isWellFormed(String text) {
        return text.matches("[A-Z](-[" + ALPHABET + "]{5}){2}");
    }

    private static String group() {
        return RANDOM.ints(5, 0, ALPHABET.length())
                .mapToObj(i -> ALPHABET.substring(i, i + 1))
                .collect(joining());
    }
}
