package hu.kapcsolat.feed.format;

import static java.util.Objects.requireNonNullElse;

import hu.kapcsolat.platform.i18n.Phrase;
import hu.kapcsolat.platform.text.Names;
import hu.kapcsolat.platform.time.Dates;
import hu.kapcsolat.platform.time.Today;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.Month;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.time.format.TextStyle;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.springframework.util.ConcurrentLruCache;

/** Reads dates and months as ISO, Hungarians and their spreadsheets write them. */
public final class DateParser {

    /** A date may be followed by its weekday, and by a time with or without a zone. */
    private static final String TAIL =
            "(?:,? \\(?(?iu:hétfő|kedd|szerda|csütörtök|péntek|szombat|vasárnap|(?:mon|tues|wednes|thurs|fri|satur|sun)day)\\)?)?"
                    + "(?:,?[ T]+(?<hour>\\d{1,2}):(?<minute>\\d\\d)(?::(?<second>\\d\\d)(?:[.,]\\d+)?)?"
                    + "(?: ?(?<zone>Z|UTC|GMT|CES?T|[-+]\\d\\d(?::?\\d\\d)?)(?:\\[[\\w/]+])?)?)?";

    private static final List<String> ROMAN =
            List.of("I", "II", "III", "IV", "V", "VI", "VII", "VIII", "IX", "X", "XI", "XII");
    private static final String GAP = "(?:[-./] ?| )";
    private static final String NAMED_MONTH = "\\p{L}{3,}|[IVXivx]{1,2}";

    private static final String MONTH = "(?<month>\\d{1,2}|" + NAMED_MONTH + ")";
    private static final List<Pattern> DAYS = Stream.of(
                    "(?<year>\\d{4})" + GAP + MONTH + GAP + "(?<day>\\d{1,2})\\.?",
                    "(?<year>\\d{4})(?<month>\\d\\d)(?<day>\\d\\d)",
                    "(?<day>\\d{1,2})\\. ?(?<month>\\d{1,2})\\. ?(?<year>\\d{4})\\.?",
                    "(?<day>\\d{1,2})" + GAP + "(?<month>" + NAMED_MONTH + ")" + GAP + "(?<year>\\d{4})",
                    "(?<month>\\p{L}{3,})\\.? (?<day>\\d{1,2}),? (?<year>\\d{4})")
            .map(form -> Pattern.compile(form + TAIL))
            .toList();
    private static final List<Pattern> MONTHS = Stream.of(
                    "(?<year>\\d{4})" + GAP + MONTH + "\\.?(?: hó(?:nap)?)?",
                    "(?<year>\\d{4})(?<month>\\d\\d)",
                    MONTH + GAP + "(?<year>\\d{4})")
            .map(Pattern::compile)
            .toList();
    private static final Pattern YEAR_LAST = Pattern.compile("\\d{1,2}[-/]\\d{1,2}[-/]\\d{2,4}" + TAIL);
    private static final int FIRST_YEAR = 1900;

    // A month's million bills have only a few dozen different dates.
    private static final ConcurrentLruCache<String, LocalDate> RECENT_DAYS =
            new ConcurrentLruCache<>(1024, DateParser::parseDay);
    private static final ConcurrentLruCache<String, LocalDate> RECENT_MONTHS =
            new ConcurrentLruCache<>(1024, DateParser::parseMonth);

    public static final Function<String, Object> MOMENT = text -> moment(text).toLocalDateTime();

    /** Reads whether a moment is in the second run of the hour that the clocks repeat. Only its zone can say so. */
    public static final Function<String, Object> REPEATED_HOUR = text -> {
        ZonedDateTime time = moment(text);
        return !time.equals(time.withEarlierOffsetAtOverlap());
    };

    private DateParser() {}

    public static LocalDate day(String text) {
        return RECENT_DAYS.get(text);
    }

    /** Returns a month, as its first day. Spreadsheets turn 2026-11 into that day by themselves. */
    public static LocalDate month(String text) {
        return RECENT_MONTHS.get(text);
    }

    private static LocalDate parseDay(String text) {
        if (YEAR_LAST.matcher(text).matches()) {
            throw InvalidValueException.of(text, Phrase.of("value.ambiguous-date"));
        }
        Matcher parts = match(DAYS, text).orElseThrow(() -> InvalidValueException.of(text, Phrase.of("value.date")));
        LocalDate day = date(text, parts, Integer.parseInt(parts.group("day")));
        return parts.group("zone") == null || Dates.isEndless(day)
                ? day
                : inBudapest(text, day, parts).toLocalDate();
    }

    /** Reads a date with a time of day, as Budapest's clocks showed it. */
    private static ZonedDateTime moment(String text) {
        Matcher parts = match(DAYS, text)
                .filter(found -> found.group("hour") != null)
                .orElseThrow(() -> InvalidValueException.of(text, Phrase.of("value.moment")));
        return inBudapest(text, date(text, parts, Integer.parseInt(parts.group("day"))), parts);
    }

    /** A moment in another zone may be on another day here. */
    private static ZonedDateTime inBudapest(String text, LocalDate day, Matcher parts) {
        String zone = parts.group("zone");
        try {
            LocalDateTime time = day.atTime(
                    Integer.parseInt(parts.group("hour")),
                    Integer.parseInt(parts.group("minute")),
                    Integer.parseInt(requireNonNullElse(parts.group("second"), "0")));
            if (zone == null || zone.startsWith("CE")) {
                return "CET".equals(zone)
                        ? time.atZone(Today.ZONE).withLaterOffsetAtOverlap()
                        : time.atZone(Today.ZONE);
            }
            return time.atZone(ZoneId.of(zone)).withZoneSameInstant(Today.ZONE);
        } catch (DateTimeException e) {
            throw InvalidValueException.of(text, Phrase.of("value.calendar"));
        }
    }

    private static LocalDate parseMonth(String text) {
        return match(MONTHS, text)
                .map(parts -> date(text, parts, 1))
                .or(() -> match(DAYS, text).map(parts -> day(text)).filter(day -> day.getDayOfMonth() == 1))
                .orElseThrow(() -> InvalidValueException.of(text, Phrase.of("value.month")));
    }

    /** Reads a card's expiry: YYMM as it is printed, or any spelling of a month or of its last day. */
    public static LocalDate cardExpiry(String text) {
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
            throw InvalidValueException.of(text, Phrase.of("value.early", Integer.toString(FIRST_YEAR)));
        }
        try {
            return LocalDate.of(year, monthNumber(parts.group("month")), day);
        } catch (DateTimeException e) {
            throw InvalidValueException.of(text, Phrase.of("value.calendar"));
        }
    }

    /** Returns 0 for a word that starts no month's name. */
    private static int monthNumber(String word) {
        if (Character.isDigit(word.charAt(0))) {
            return Integer.parseInt(word);
        }
        int roman = ROMAN.indexOf(word.toUpperCase(Locale.ROOT));
        if (roman >= 0) {
            return roman + 1;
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
