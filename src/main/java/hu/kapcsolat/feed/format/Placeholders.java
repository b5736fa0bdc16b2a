package hu.kapcsolat.feed.format;

import java.time.LocalDate;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * What billing systems write where they have no value. Taken at its word, it would join namesakes, mark a bill as paid, or
 * send a code to a stranger.
 */
public final class Placeholders {

    /** The first days of databases and spreadsheets that are too early to be read as a date. */
    private static final Pattern UNREADABLE_DAY =
            Pattern.compile("(0000\\D*00\\D*00|(0001|1753)\\D*0?1\\D*0?1|1899\\D*12\\D*3[01])([ .T].*)?");

    private static final int LAST_EARLY_YEAR = 1901;
    private static final int FIRST_ENDLESS_YEAR = 2099;
    private static final Pattern NO_ADDRESS =
            Pattern.compile("(?i)(nincs|none|unknown|ismeretlen|dummy|(no|nincs)[-_.]?(e-?mail|mail|reply))@.*");
    private static final Pattern NO_NUMBER = Pattern.compile("(0+|(36|06)?\\d\\d?0{7})");
    private static final Pattern NO_COMPANY = Pattern.compile("|(\\d)\\1*|(\\d)\\2{7}.*|12345678.*");

    private Placeholders() {}

    /** An end that is far off is right as it stands, so a column of last days knows only these. */
    public static boolean isEarlyDay(String text) {
        return UNREADABLE_DAY.matcher(text).matches()
                || yearAtItsEdge(text).filter(year -> year <= LAST_EARLY_YEAR).isPresent();
    }

    public static boolean isDay(String text) {
        return UNREADABLE_DAY.matcher(text).matches()
                || yearAtItsEdge(text)
                        .filter(year -> year <= LAST_EARLY_YEAR || year >= FIRST_ENDLESS_YEAR)
                        .isPresent();
    }

    public static boolean isEmail(String text) {
        return NO_ADDRESS.matcher(text).matches();
    }

    public static boolean isPhoneNumber(String text) {
        return text.matches(".*\\d.*") && NO_NUMBER.matcher(digits(text)).matches();
    }

    public static boolean isCompanyNumber(String text) {
        return NO_COMPANY.matcher(digits(text)).matches();
    }

    /** Returns the year, if the text is its first or last day. Any other far-off day is more likely a slip. */
    private static Optional<Integer> yearAtItsEdge(String text) {
        try {
            LocalDate day = DateParser.day(text);
            boolean atEdge = day.getDayOfYear() == 1 || day.getDayOfYear() == day.lengthOfYear();
            return atEdge ? Optional.of(day.getYear()) : Optional.empty();
        } catch (InvalidValueException leftToTheColumnsReader) {
            return Optional.empty();
        }
    }

    private static String digits(String text) {
        return text.replaceAll("\\D", "");
    }
}
