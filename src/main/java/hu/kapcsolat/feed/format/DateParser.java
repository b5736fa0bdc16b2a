package hu.kapcsolat.feed.format;

import hu.kapcsolat.platform.text.Names;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.Month;
import java.time.format.TextStyle;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.springframework.util.ConcurrentLruCache;

/** Reads dates and months as ISO, Hungarians and their spreadsheets write them. */
final class DateParser {
    private static final String TIME = "(?:[ T]+\\d{1,2}:\\d\\d(?::\\d\\d(?:\\.\\d+)?)?)?";
    private static final String GAP = "(?:[-./] ?| )";
    private static final String MONTH = "(?<month>\\d{1,2}|\\p{L}{3,})";
    private static final List<Pattern> DAYS = Stream.of(
                    "(?<year>\\d{4})" + GAP + MONTH + GAP + "(?<day>\\d{1,2})\\.?" + TIME,
                    "(?<year>\\d{4})(?<month>\\d\\d)(?<day>\\d\\d)",
                    "(?<day>\\d{1,2})\\. ?(?<month>\\d{1,2})\\. ?(?<year>\\d{4})\\.?" + TIME,
                    "(?<day>\\d{1,2})" + GAP + "(?<month>\\p{L}{3,})" + GAP + "(?<year>\\d{4})",
                    "(?<month>\\p{L}{3,})\\.? (?<day>\\d{1,2}),? (?<year>\\d{4})")
            .map(Pattern::compile)
            .toList();
    private static final List<Pattern> MONTHS = Stream.of(
                    "(?<year>\\d{4})" + GAP + MONTH + "\\.?",
                    "(?<year>\\d{4})(?<month>\\d\\d)",
                    MONTH + GAP + "(?<year>\\d{4})")
            .map(Pattern::compile)
            .toList();
    private static final Pattern YEAR_LAST = Pattern.compile("\\d{1,2}[-/]\\d{1,2}[-/]\\d{2,4}" + TIME);
    private static final int FIRST_YEAR = 1900;

    // A month's million bills have only a few dozen different dates.
    private static final ConcurrentLruCache<String, LocalDate> RECENT_DAYS =
            new ConcurrentLruCache<>(1024, DateParser::parseDay);
    private static final ConcurrentLruCache<String, LocalDate> RECENT_MONTHS =
            new ConcurrentLruCache<>(1024, DateParser::parseMonth);

    private DateParser() {}

    static LocalDate day(String text) {
        return RECENT_DAYS.get(text);
    }

    /** Returns a month, as its first day. Spreadsheets turn 2026-11 into that day by themselves. */
    static LocalDate month(String text) {
        return RECENT_MONTHS.get(text);
    }

    private static LocalDate parseDay(String text) {
        if (YEAR_LAST.matcher(text).matches()) {
            throw InvalidValueException.of(text, "can be read day first or month first. Write it as YYYY-MM-DD.");
        }
        Matcher parts = match(DAYS, text)
                .orElseThrow(() -> InvalidValueException.of(text, "is not a date. Write it as YYYY-MM-DD."));
        return date(text, parts, Integer.parseInt(parts.group("day")));
    }

    private static LocalDate parseMonth(String text) {
        return match(MONTHS, text)
                .map(parts -> date(text, parts, 1))
                .or(() -> match(DAYS, text).map(parts -> day(text)).filter(day -> day.getDayOfMonth() == 1))
                .orElseThrow(() -> InvalidValueException.of(text, "is not a month. Write it as YYYY-MM."));
    }

    /** Reads a card's expiry: YYMM as it is printed, or any spelling of a month or of its last day. */
    static LocalDate cardExpiry(String text) {
        if (text.matches("\\d{4}")) {
            return month("20" + text);
        }
        return match(DAYS, text).isPresent() ? day(text).withDayOfMonth(1) : month(text);
    }

    private static Optional<Matcher> match(List<Pattern> forms, String text) {
        for (Pattern form : forms) {
            Matcher parts = form.matcher(text);
            if (parts.matches()) {
                return Optional.of(parts);
            }
        }
        return Optional.empty();
    }

    private static LocalDate date(String text, Matcher parts, int day) {
        int year = Integer.parseInt(parts.group("year"));
        if (year < FIRST_YEAR) {
            throw InvalidValueException.of(text, "is before " + FIRST_YEAR + ".");
        }
        try {
            return LocalDate.of(year, monthNumber(parts.group("month")), day);
        } catch (DateTimeException e) {
            throw InvalidValueException.of(text, "is not in the calendar.");
        }
    }

    /** Returns 0 for a word that starts no month's name. */
    private static int monthNumber(String word) {
        if (Character.isDigit(word.charAt(0))) {
            return Integer.parseInt(word);
        }
        return Arrays.stream(Month.values())
                .filter(month -> Stream.of(Locale.forLanguageTag("hu"), Locale.ENGLISH)
                        .anyMatch(language -> Names.key(month.getDisplayName(TextStyle.FULL, language))
                                .startsWith(Names.key(word))))
                .mapToInt(Month::getValue)
                .findFirst()
                .orElse(0);
    }
}
