package hu.kapcsolat.feed.reading;

import static java.util.stream.Collectors.joining;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.Locale;
import java.util.OptionalInt;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** What a workbook's number format makes of a number: a date, a time, or digits among fixed text. */
final class CellFormat {

    /** The parts of a format: quoted, escaped or bracketed text, padding, the word General, or one character. */
    private static final Pattern TOKEN =
            Pattern.compile("\"[^\"]*\"|\\[[^\\]]*]|[\\\\_*].|(?i:general|standard)|.", Pattern.DOTALL);

    private static final String DIGITS = "0#?";

    private static final Pattern FOREIGN_MONEY = Pattern.compile("[€£]|(?<!\\[)\\$|EUR|USD|GBP|CHF");

    static final CellFormat GENERAL = new CellFormat("General");

    private final List<String> tokens;

    /** The format without its fixed text, in small letters. */
    private final String codes;

    /** Only the first section of the format counts, since the others differ in sign and colour. */
    CellFormat(String format) {
        tokens = TOKEN.matcher(format)
                .results()
                .map(MatchResult::group)
                .takeWhile(token -> !token.equals(";"))
                .toList();
        codes = tokens.stream()
                .map(token -> token.matches("(?i)\\[(h+|m+|s+)]") ? "h" : token)
                .filter(token -> token.length() == 1)
                .collect(joining())
                .toLowerCase(Locale.ROOT);
    }

    /** Returns one of the formats that a workbook names by number alone (ECMA-376, 18.8.30). */
    static CellFormat builtIn(int id) {
        return new CellFormat(
                switch (id) {
                    case 1 -> "0";
                    case 2 -> "0.00";
                    case 3, 5, 6, 37, 38, 41, 42 -> "#,##0";
                    case 4, 7, 8, 39, 40, 43, 44 -> "#,##0.00";
                    case 9, 10 -> "0%";
                    case 11, 48 -> "0.00E+00";
                    case 14, 15, 16, 22 -> "yyyy-mm-dd";
                    case 17 -> "mmm-yy";
                    case 18, 19, 20, 21, 45, 46, 47 -> "h:mm";
                    default -> "General";
                });
    }

    boolean isDate() {
        return codes.contains("y") || showsDay();
    }

    boolean showsDay() {
        return codes.contains("d");
    }

    /** Whether it shows something other than the number itself: a time, a percentage, thousands, or money other than forints. */
    boolean changesMeaning() {
        return codes.matches(".*([hs%]|[0#],(?![0#?])).*")
                || tokens.stream()
                        .anyMatch(token -> !token.startsWith("_")
                                && FOREIGN_MONEY.matcher(token).find());
    }

    /** Returns how many decimals it shows, if that is fixed. */
    OptionalInt decimals() {
        if (digitPlaces(codes) == 0 || isScientific()) {
            return OptionalInt.empty();
        }
        return OptionalInt.of(codes.contains(".") ? digitPlaces(codes.substring(codes.indexOf('.'))) : 0);
    }

    /** Returns the number as an ID or a phone number is shown, with the zeros and the text that the format adds. */
    String asText(BigDecimal number) {
        if (isScientific()) {
            return String.format(Locale.ROOT, "%.2E", number);
        }
        int places = digitPlaces(codes);
        if (number.scale() > 0 && codes.matches(".*\\.0+")) {
            return number.setScale(Math.max(number.scale(), decimals().orElse(0)), RoundingMode.UNNECESSARY)
                    .toPlainString();
        }
        if (places == 0 || codes.contains(".") || codes.contains(",") || number.scale() > 0 || number.signum() < 0) {
            return number.toPlainString();
        }
        StringBuilder shown = new StringBuilder();
        String digits = number.toPlainString();
        boolean first = true;
        for (String token : tokens) {
            if (token.length() > 1 || !DIGITS.contains(token)) {
                shown.append(fixedText(token));
                continue;
            }
            // The first place takes all the digits that the others have no room for.
            int end = digits.length() - --places;
            shown.append(end > 0 ? digits.substring(first ? 0 : end - 1, end) : token.equals("0") ? "0" : "");
            first = false;
        }
        return shown.toString().strip();
    }

    private boolean isScientific() {
        return codes.contains("e+") || codes.contains("e-");
    }

    private static int digitPlaces(String codes) {
        return (int) codes.chars().filter(code -> DIGITS.indexOf(code) >= 0).count();
    }

    private static String fixedText(String token) {
        if (token.length() == 1) {
            return token;
        }
        return switch (token.charAt(0)) {
            case '"' -> token.substring(1, token.length() - 1);
            case '\\' -> token.substring(1);
            default -> "";
        };
    }
}
