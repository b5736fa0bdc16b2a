package hu.kapcsolat.loyalty.ledger;

import hu.kapcsolat.customer.contract.UnitId;
import java.time.LocalDate;
import java.time.YearMonth;
import org.jspecify.annotations.Nullable;

/** Points that were credited together and expire together. */
public record Lot(EntryId id, UnitId unit, LocalDate creditedOn, LocalDate usableThrough, long remaining) {

    /** Returns the day on which a month's points are credited, and on which its close books everything else. */
    public static LocalDate creditDay(YearMonth month) {
        return month.plusMonths(1).atDay(1);
    }

    /** Returns a lot's last day. It is the end of a month, so that points never last less than the promised term. */
    public static LocalDate lastDay(LocalDate creditedOn, int termMonths) {
        return YearMonth.from(creditedOn).plusMonths(termMonths).atEndOfMonth();
    }

    Lot holding(long points) {
        return new Lot(id, unit, creditedOn, usableThrough, points);
    }

    boolean isUsableOn(LocalDate day) {
        return !usableThrough.isBefore(day);
    }

    /** Whether a forfeit of its holder's account in that month took it, or would have if it had held any points. */
    boolean isForfeitedBy(@Nullable YearMonth forfeitedIn) {
        return forfeitedIn != null && !creditedOn.isAfter(creditDay(forfeitedIn));
    }
}
