package hu.kapcsolat.loyalty.ledger;

import hu.kapcsolat.customer.contract.UnitId;
import java.time.LocalDate;
import java.time.YearMonth;
import org.jspecify.annotations.Nullable;

/**
 * Something that a person did to an account between two closes.
 *
 * @param unit whose it is: the buyer's, or the one on whose page staff acted
 * @param points what it added to the balance, which is negative for a debit
 * @param reference that of its entry; for a return that of the purchase, and for a unification the registration's key
 * @param beforeClose the month whose close came next, or null if none has yet
 */
public record AccountEvent(
        AccountEventType type,
        UnitId unit,
        LocalDate day,
        long points,
        String reference,
        @Nullable YearMonth beforeClose) {

    static AccountEvent of(AccountEventType type, UnitId unit, LocalDate day, long points, String reference) {
        return new AccountEvent(type, unit, day, points, reference, null);
    }

    public boolean isWithdrawal() {
        return type == AccountEventType.WITHDRAWAL || type == AccountEventType.DEPARTURE;
    }

    public boolean cameBefore(YearMonth closed) {
        return beforeClose != null && !beforeClose.isAfter(closed);
    }
}
