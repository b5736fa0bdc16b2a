package hu.kapcsolat.platform.text;

import java.text.Normalizer;
import java.util.Locale;
import java.util.regex.Pattern;

/** Compares names as people do: regardless of case, accents and spacing. */
public final class Names {
    private static final Pattern ID = Pattern.compile("[A-Za-z0-9][A-Za-z0-9 ._/#+-]{0,39}");
    private static final Pattern IGNORED = Pattern.compile("[\\p{M}\\p{Z}\\p{Cf}\\s]+");

    /** A word processor turns a spaced hyphen into one of these. */
    private static final Pattern DASHES = Pattern.compile("\\p{Pd}");

    private static final Pattern NOT_IN_A_PATH = Pattern.compile("[ /#+]");

    private Names() {}

    public static String key(String name) {
        String decomposed = Normalizer.normalize(name, Normalizer.Form.NFKD);
        return DASHES.matcher(IGNORED.matcher(decomposed).replaceAll(""))
                .replaceAll("-")
                .toLowerCase(Locale.ROOT);
    }

    public static boolean same(String one, String other) {
        return key(one).equals(key(other));
    }

    /**
     * Whether the text has the form of an ID that another system gave: up to 40 ASCII letters, digits and a few signs.
     */
    public static boolean isId(String text) {
        return ID.matcher(text).matches();
    }

    /** Returns an enum constant as files, tables and message keys spell it. */
    public static String code(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT);
    }

    /** Returns an ID as a step of a path, which cannot hold a slash even in encoded form. */
    public static String slug(String id) {
        return NOT_IN_A_PATH
                .matcher(id)
                .replaceAll(sign -> "~" + Integer.toHexString(sign.group().charAt(0)));
    }
}
