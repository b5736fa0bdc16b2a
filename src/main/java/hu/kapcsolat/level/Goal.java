package hu.kapcsolat.level;

import hu.kapcsolat.customer.Hold;
import hu.kapcsolat.programme.Months;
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
public record Goal(
        Level level,
        YearMonth decidedIn,
        Months window,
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
