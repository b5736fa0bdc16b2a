package hu.kapcsolat.loyalty.ledger;

import hu.kapcsolat.customer.contract.UnitId;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An entry before it has a number. Its points follow from its parts, so they cannot disagree with them. */
record Posting(
        UnitId unit,
        EntryType type,
        LocalDate bookedOn,
        @Nullable NewLot lot,
        List<LotMovement> movements,
        long debt,
        long waived,
        @Nullable ScoreId score,
        @Nullable String reference) {

    static Posting withNewLot(UnitId unit, EntryType type, LocalDate bookedOn, NewLot lot) {
        return new Posting(unit, type, bookedOn, lot, List.of(), 0, 0, null, null);
    }

    static Posting withMovements(UnitId unit, EntryType type, LocalDate bookedOn, List<LotMovement> movements) {
        return new Posting(
                unit,
                type,
                bookedOn,
                null,
                movements.stream().filter(one -> one.points() != 0).toList(),
                0,
                0,
                null,
                null);
    }

    Posting withDebt(long more) {
        return new Posting(unit, type, bookedOn, lot, movements, more, waived, score, reference);
    }

    Posting forScore(ScoreId scored) {
        return new Posting(unit, type, bookedOn, lot, movements, debt, waived, scored, reference);
    }

    Posting withReference(String receipt) {
        return new Posting(unit, type, bookedOn, lot, movements, debt, waived, score, receipt);
    }

    long points() {
        return (lot == null ? 0 : lot.points()) + LotMovement.total(movements) - debt;
    }

    boolean isEmpty() {
        return points() == 0 && movements.isEmpty();
    }
}
