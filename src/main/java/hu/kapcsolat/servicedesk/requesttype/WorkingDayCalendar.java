package hu.kapcsolat.servicedesk.requesttype;

import de.focus_shift.jollyday.core.HolidayCalendar;
import de.focus_shift.jollyday.core.HolidayManager;
import de.focus_shift.jollyday.core.ManagerParameters;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.MonthDay;
import java.time.YearMonth;
import java.util.Set;
import java.util.stream.Stream;
import org.springframework.boot.context.properties.ConfigurationProperties;

/**
 * Hungary's working days. A yearly decree swaps some weekdays for Saturdays, which only the operator can tell us.
 *
 * @param rest weekdays off, from {@code KAPCSOLAT_CALENDAR_REST}
 * @param work the Saturdays worked instead, from {@code KAPCSOLAT_CALENDAR_WORK}
 */
@ConfigurationProperties("kapcsolat.calendar")
public record WorkingDayCalendar(Set<LocalDate> rest, Set<LocalDate> work) {
    /** The library has it as a holiday; in law it is a working day unless that year's decree moves it. */
    private static final MonthDay CHRISTMAS_EVE = MonthDay.of(12, 24);

    LocalDate after(LocalDate day, int count) {
        HolidayManager holidays = holidays();
        return Stream.iterate(day.plusDays(1), next -> next.plusDays(1))
                .filter(next -> isWorking(next, holidays))
                .skip(count - 1L)
                .findFirst()
                .orElseThrow();
    }

    public LocalDate lastIn(YearMonth month) {
        HolidayManager holidays = holidays();
        return Stream.iterate(month.atEndOfMonth(), day -> day.minusDays(1))
                .filter(day -> isWorking(day, holidays))
                .findFirst()
                .orElseThrow();
    }

    /** Whether the operator has said anything of that year. */
    public boolean covers(int year) {
        return Stream.concat(rest.stream(), work.stream()).anyMatch(day -> day.getYear() == year);
    }

    private static HolidayManager holidays() {
        return HolidayManager.getInstance(ManagerParameters.create(HolidayCalendar.HUNGARY));
    }

    private boolean isWorking(LocalDate day, HolidayManager holidays) {
        boolean weekend = day.getDayOfWeek() == DayOfWeek.SATURDAY || day.getDayOfWeek() == DayOfWeek.SUNDAY;
        boolean holiday = holidays.isHoliday(day) && !MonthDay.from(day).equals(CHRISTMAS_EVE);
        return work.contains(day) || !(weekend || holiday || rest.contains(day));
    }
}
