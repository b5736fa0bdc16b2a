package hu.kapcsolat.platform.text;

import java.util.Optional;
import java.util.regex.Pattern;

/** Numbers that people type or paste: IDs, passwords and codes. */
public final class Digits {
    private static final Pattern SEPARATORS = Pattern.compile("[\\p{Z}\\p{Pd}\\p{Cf}\\s]+");

    private Digits() {}

    /** Returns the digits without spaces and hyphens, if there are exactly that many and nothing else. */
    public static Optional<String> exactly(int length, String typed) {
        String bare = SEPARATORS.matcher(typed).replaceAll("");
        boolean fits = bare.length() == length && bare.chars().allMatch(c -> c >= '0' && c <= '9');
        return fits ? Optional.of(bare) : Optional.empty();
    }

    public static String random(int length) {
        return RandomText.of("0123456789", length);
    }

    /** Returns the digits in groups, for reading out: "100 200 301". */
    public static String grouped(int size, String digits) {
        return digits.replaceAll("(.{" + size + "})(?=.)", "$1\u00a0");
    }
}
