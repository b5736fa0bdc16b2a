package hu.kapcsolat.feed.format;

import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.util.Locale;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads amounts and counts, with a decimal point or comma, thousands separators, and "Ft". */
final class NumberParser {
    private static final Pattern PLAIN = Pattern.compile("-?\\d{1,9}(?:\\.\\d{1,2})?");
    private static final Pattern CURRENCY = Pattern.compile("(?i)^(?:HUF|Ft) ?|(?:,-)? ?(?:HUF|Ft\\.?|forint)$|,-$");
    private static final Pattern AMBIGUOUS = Pattern.compile("[-+]?[1-9]\\d{0,2}[.,]\\d{3}");
    private static final Pattern FORM = Pattern.compile(
            "(?<whole>[-+]?(?:\\d+|\\d{1,3}(?<gap>[ .,'])\\d{3}(?:\\k<gap>\\d{3})*))(?:(?<point>[.,])(?<fraction>\\d+))?");
    private static final BigDecimal LIMIT = new BigDecimal("1000000000");

    private NumberParser() {}

    static BigDecimal amount(String text) {
        if (PLAIN.matcher(text).matches()) {
            return new BigDecimal(text);
        }
        String bare = CURRENCY.matcher(text).replaceAll("").replace('\u2212', '-');
        if (AMBIGUOUS.matcher(bare).matches()) {
            throw InvalidValueException.of(
                    text, "can be read as thousands or as decimals. Leave out the separator, or give two decimals.");
        }
        Matcher parts = FORM.matcher(bare);
        if (!parts.matches()
                || (parts.group("gap") != null && parts.group("gap").equals(parts.group("point")))) {
            throw InvalidValueException.of(text, "is not a number.");
        }
        BigDecimal amount = new BigDecimal(
                parts.group("whole").replaceAll("[ .,']", "") + "." + requireNonNullElse(parts.group("fraction"), "0"));
        if (amount.stripTrailingZeros().scale() > 2) {
            throw InvalidValueException.of(text, "has more than two decimals.");
        }
        if (amount.abs().compareTo(LIMIT) >= 0) {
            throw InvalidValueException.of(text, "is too large: the limit is 999,999,999.99.");
        }
        return amount;
    }

    static BigDecimal fee(String text) {
        BigDecimal amount = amount(text);
        if (amount.signum() < 0) {
            throw InvalidValueException.of(text, "is negative.");
        }
        return amount;
    }

    static Function<String, Object> countUpTo(int most) {
        return text -> {
            BigDecimal count = fee(text).stripTrailingZeros();
            if (count.scale() > 0) {
                throw InvalidValueException.of(text, "is not a whole number.");
            }
            if (count.intValueExact() > most) {
                throw InvalidValueException.of(
                        text, String.format(Locale.ROOT, "is too large: the limit is %,d.", most));
            }
            return count.intValueExact();
        };
    }
}
