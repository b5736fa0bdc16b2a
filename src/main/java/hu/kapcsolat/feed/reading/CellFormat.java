package hu.kapcsolat.feed.reading;

import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.Locale;
import java.util.OptionalInt;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.poi.xssf.model.StylesTable;

/**
 * A workbook's number format.
 *
 * @param codes its first section without the fixed text, in small letters; the others differ only in sign and colour
 */
record CellFormat(String pattern, String codes) {

    private static final Pattern FIXED_TEXT =
            Pattern.compile("(?i)\"[^\"]*\"|\\[(?![hms]+])[^\\]]*]|[\\\\_*].|general|standard|;.*");
    private static final Pattern FOREIGN_MONEY = Pattern.compile("(?<!_)[€£]|(?<![\\[_])\\$|EUR|USD|GBP|CHF");

    static final CellFormat GENERAL = of("General");

    /** Returns them by the numbers of their styles. The built-in formats' dollar sign stands for the reader's own currency. */
    static List<CellFormat> allOf(StylesTable styles) {
        return IntStream.range(0, styles.getNumCellStyles())
                .mapToObj(styles::getStyleAt)
                .map(style -> {
                    String pattern = requireNonNullElse(style.getDataFormatString(), "General");
                    return of(
                            styles.getNumberFormats().containsKey(style.getDataFormat())
                                    ? pattern
                                    : pattern.replaceAll("\\$|reserved.*", ""));
                })
                .toList();
    }

    private static CellFormat of(String pattern) {
        return new CellFormat(
                pattern, FIXED_TEXT.matcher(pattern).replaceAll("").toLowerCase(Locale.ROOT));
    }

    boolean isDate() {
        return codes.contains("y") || showsDay();
    }

    boolean showsDay() {
        return codes.contains("d");
    }

    boolean showsSeconds() {
        return codes.contains("s");
    }

    /** Whether it shows something other than the number itself: a time, a percentage, thousands, or money other than forints. */
    boolean changesMeaning() {
        return codes.matches(".*([hms%]|[0#],(?![0#?])).*")
                || FOREIGN_MONEY.matcher(pattern).find();
    }

    /** Returns how many decimals it shows, if that is fixed. */
    OptionalInt decimals() {
        return hasDigits() && !codes.contains("e")
                ? OptionalInt.of(
                        codes.replaceFirst("[^.]*", "").replaceAll("[^0#?]", "").length())
                : OptionalInt.empty();
    }

    /** Returns the number as an ID or a phone number is shown, with the zeros and the text that the format adds. An amount's format adds nothing to an ID. */
    String asText(BigDecimal number) {
        if (number.scale() > 0) {
            return number.setScale(Math.max(number.scale(), decimals().orElse(0)), RoundingMode.UNNECESSARY)
                    .toPlainString();
        }
        boolean shapesDigits = hasDigits() && (codes.contains("e") || !codes.matches(".*[.,].*"));
        return shapesDigits
                ? org.apache.poi.ss.format.CellFormat.getInstance(Locale.ROOT, pattern)
                        .apply(number.doubleValue())
                        .text
                        .strip()
                : number.toPlainString();
    }

    private boolean hasDigits() {
        return codes.matches(".*[0#?].*");
    }
}
