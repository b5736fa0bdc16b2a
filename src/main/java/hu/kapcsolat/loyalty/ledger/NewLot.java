package hu.kapcsolat.loyalty.ledger;

import java.time.LocalDate;

/** A lot before it has a number. */
public record NewLot(LocalDate creditedOn, LocalDate usableThrough, long points) {

    public static NewLot of(LocalDate creditedOn, int termMonths, long points) {
        return new NewLot(creditedOn, Lot.lastDay(creditedOn, termMonths), points);
    }
}
