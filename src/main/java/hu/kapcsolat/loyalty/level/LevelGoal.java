package hu.kapcsolat.loyalty.level;

import hu.kapcsolat.customer.contract.Hold;
import hu.kapcsolat.platform.time.MonthRange;
import java.time.LocalDate;
import java.time.YearMonth;
import org.jspecify.annotations.Nullable;

/**
 * The earliest close that can give, or must confirm, a level.
 *
 * @param scored what the closed months of that close's window add up to
 * @param hold the last hold that pushes the date back; if it is still open, the date assumes that it ends today
 * @param tooNew whether the contract's age pushes the date back
 */
public record LevelGoal(
        Level level,
        YearMonth decidedIn,
        MonthRange window,
        int threshold,
        int scored,
        @Nullable Hold hold,
        boolean tooNew) {

    public int missing() {
        return Math.max(0, threshold - scored);
    }

    public LocalDate takesEffectOn() {
        return decidedIn.plusMonths(1).atDay(1);
    }
}
