package hu.kapcsolat.platform.text;

/** References that are easy to read out: no letter or digit that looks like another. */
public final class References {
    private static final String ALPHABET = "23456789ABCDEFGHJKMNPQRSTVWXYZ";

    private References() {}

    /** Returns a new reference that starts with the letter, such as {@code U-7K3QM-X92TD}. */
    public static String next(char kind) {
        return kind + "-" + group() + "-" + group();
    }

    public static boolean isWellFormed(String text) {
        return text.matches("[A-Z](-[" + ALPHABET + "]{5}){2}");
    }

    private static String group() {
        return RandomText.of(ALPHABET, 5);
    }
}
