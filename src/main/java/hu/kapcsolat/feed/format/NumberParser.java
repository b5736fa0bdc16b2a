package hu.kapcsolat.feed.format;

import static java.util.Objects.requireNonNullElse;

import hu.kapcsolat.platform.i18n.Phrase;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads amounts and counts, with a decimal point or comma, thousands separators, and "Ft". */
public final class NumberParser {
    private static final Pattern PLAIN = Pattern.compile("-?\\d{1,9}(?:\\.\\d{1,2})?");

    /** A dash after the decimal sign, as in "6450,-", stands for no fillérs and is no minus. */
    private static final Pattern CURRENCY =
            Pattern.compile("(?i)^(?:HUF|Ft) ?|(?:[.,]-)? ?(?:HUF|Ft\\.?|forint)$|[.,]-$");

    /** Accountants put a negative amount in brackets, and some systems put the minus last. */
    private static final Pattern NEGATIVE = Pattern.compile("- ?(.+)|(.*[^.,])-|\\((.+)\\)");

    private static final Pattern MINUS = Pattern.compile("[\\p{Pd}\u2212]");
    private static final Pattern AMBIGUOUS = Pattern.compile("[-+]?[1-9]\\d{0,2}[.,]\\d{3}");
    private static final Pattern FORM = Pattern.compile(
            "(?<whole>[-+]?(?:\\d+|\\d{1,3}(?<gap>[ .,'])\\d{3}(?:\\k<gap>\\d{3})*))(?:(?<point>[.,])(?<fraction>\\d+))?");
    private static final BigDecimal LIMIT = new BigDecimal("1000000000");

    public static final Quantity AMOUNT = NumberParser::amount;
    public static final Quantity FEE = NumberParser::fee;

    public static final Quantity BALANCE = text -> whole(text, amount(text));
    public static final Quantity DURATION = NumberParser::seconds;

    /** The reader of a column whose values can be added up. */
    public interface Quantity extends Function<String, Object> {}

    private NumberParser() {}

    static BigDecimal amount(String text) {
        if (PLAIN.matcher(text).matches()) {
            return new BigDecimal(text);
        }
        String bare = withoutCurrency(MINUS.matcher(text).replaceAll("-"));
        Matcher negative = NEGATIVE.matcher(bare);
        if (negative.matches()) {
            bare = "-" + withoutCurrency(negative.replaceFirst("$1$2$3"));
        }
        if (AMBIGUOUS.matcher(bare).matches()) {
            throw InvalidValueException.of(text, Phrase.of("value.ambiguous-number"));
        }
        Matcher parts = FORM.matcher(bare);
        if (!parts.matches()
                || (parts.group("gap") != null && parts.group("gap").equals(parts.group("point")))) {
            throw InvalidValueException.of(text, Phrase.of("value.number"));
        }
        BigDecimal amount = new BigDecimal(
                parts.group("whole").replaceAll("[ .,']", "") + "." + requireNonNullElse(parts.group("fraction"), "0"));
        if (amount.stripTrailingZeros().scale() > 2) {
            throw InvalidValueException.of(text, Phrase.of("value.decimals"));
        }
        if (amount.abs().compareTo(LIMIT) >= 0) {
            throw InvalidValueException.of(text, Phrase.of("value.large", LIMIT.subtract(new BigDecimal("0.01"))));
        }
        return amount;
    }

    private static BigDecimal fee(String text) {
        BigDecimal amount = amount(text);
        if (amount.signum() < 0) {
            throw InvalidValueException.of(text, Phrase.of("value.negative"));
        }
        return amount;
    }

    /** Reads a number of seconds, or a length such as 2:35 or 1:02:35. */
    private static Object seconds(String text) {
        if (!text.matches("\\d{1,3}(:[0-5]\\d){1,2}")) {
            return countUpTo(1_000_000).apply(text);
        }
        return Arrays.stream(text.split(":", -1))
                .mapToInt(Integer::parseInt)
                .reduce(0, (larger, next) -> larger * 60 + next);
    }

    public static Quantity countUpTo(int most) {
        return text -> {
            int count = whole(text, fee(text));
            if (count > most) {
                throw InvalidValueException.of(text, Phrase.of("value.large", most));
            }
            return count;
        };
    }

    private static int whole(String text, BigDecimal number) {
        if (number.stripTrailingZeros().scale() > 0) {
            throw InvalidValueException.of(text, Phrase.of("value.whole"));
        }
        return number.intValueExact();
    }

    private static String withoutCurrency(String text) {
        return CURRENCY.matcher(text.strip()).replaceAll("");
    }
}
