package hu.kapcsolat.loyalty.card;

import hu.kapcsolat.customer.contract.UnitId;
import java.time.LocalDate;
import java.time.YearMonth;
import org.jspecify.annotations.Nullable;

/**
 * Staff withdrew the card of the unit's account on this day, after the close of {@code closedThrough} if there had been
 * any.
 */
public record Withdrawal(
        UnitId unit, LocalDate day, @Nullable YearMonth closedThrough) {}
