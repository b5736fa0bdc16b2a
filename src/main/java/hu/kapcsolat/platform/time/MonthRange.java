package hu.kapcsolat.platform.time;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.stream.Stream;

/** A run of calendar months, both ends included. */
public record MonthRange(YearMonth first, YearMonth last) {

    public static MonthRange of(YearMonth only) {
        return new MonthRange(only, only);
    }

    public static MonthRange endingWith(YearMonth last, int count) {
        return new MonthRange(last.minusMonths(count - 1L), last);
    }

    public LocalDate firstDay() {
        return first.atDay(1);
    }

    public LocalDate lastDay() {
        return last.atEndOfMonth();
    }

    public boolean contains(YearMonth month) {
        return !month.isBefore(first) && !month.isAfter(last);
    }

    public List<LocalDate> days() {
        return firstDay().datesUntil(lastDay().plusDays(1)).toList();
    }

    /** Returns the first day of each month, which is how tables store a month. */
    public List<LocalDate> firstDays() {
        return each().stream().map(month -> month.atDay(1)).toList();
    }

    public List<YearMonth> each() {
        return Stream.iterate(first, month -> !month.isAfter(last), month -> month.plusMonths(1))
                .toList();
    }
}
