package hu.kapcsolat.loyalty.level;

import hu.kapcsolat.customer.contract.UnitId;
import java.time.LocalDate;
import java.time.YearMonth;

/** A unit's new level from a day on, with the reason. */
public record LevelChange(UnitId unit, Level level, LocalDate from, YearMonth began, LevelChangeReason cause) {}
