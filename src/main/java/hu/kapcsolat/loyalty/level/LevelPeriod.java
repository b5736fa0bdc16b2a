package hu.kapcsolat.loyalty.level;

import hu.kapcsolat.customer.contract.UnitId;
import java.time.LocalDate;
import java.time.YearMonth;
import org.jspecify.annotations.Nullable;

/**
 * A stretch of time at one level. It is the unit's current one while {@code until} is null.
 *
 * @param began the month that reviews count from, which a rise or a fall does not move
 */
public record LevelPeriod(
        UnitId unit,
        Level level,
        LocalDate from,
        YearMonth began,
        @Nullable LocalDate until,
        @Nullable LevelChangeReason endCause) {

    /** Whether staff ended it, and not a close. */
    public boolean wasWithdrawn() {
        return endCause == LevelChangeReason.WITHDRAWN || endCause == LevelChangeReason.AGREED;
    }

    public LevelPeriod reopened() {
        return new LevelPeriod(unit, level, from, began, null, null);
    }

    boolean covers(LocalDate day) {
        return !from.isAfter(day) && (until == null || !until.isBefore(day));
    }
}
