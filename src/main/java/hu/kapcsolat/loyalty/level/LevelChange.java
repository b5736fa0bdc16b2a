package hu.kapcsolat.loyalty.level;

import hu.kapcsolat.customer.contract.UnitId;
import hu.kapcsolat.customer.household.Account;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;

/** A unit's new level from a day on, with the reason. */
public record LevelChange(UnitId unit, Level level, LocalDate from, YearMonth began, LevelChangeReason cause) {
    /** A withdrawn level ends with the day of its withdrawal. */
    public static List<LevelChange> withdrawing(Account account, LocalDate day, boolean agreed) {
        return account.units().stream()
                .map(unit -> new LevelChange(
                        unit.id(),
                        Level.NONE,
                        day.plusDays(1),
                        YearMonth.from(day),
                        agreed ? LevelChangeReason.AGREED : LevelChangeReason.WITHDRAWN))
                .toList();
    }

    public static LevelChange carriedOver(UnitId unit, Level level, LocalDate since) {
        return new LevelChange(unit, level, since, YearMonth.from(since), LevelChangeReason.CARRIED_OVER);
    }
}
