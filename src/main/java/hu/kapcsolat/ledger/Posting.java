package hu.kapcsolat.ledger;

import hu.kapcsolat.customer.UnitId;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An entry before it has a number. With movements it changes those lots; without, it opens one. */
record Posting(
        UnitId unit,
        EntryKind kind,
        LocalDate bookedOn,
        long points,
        @Nullable ScoreRef score,
        @Nullable LocalDate usableThrough,
        List<Movement> movements) {

    static Posting moving(UnitId unit, EntryKind kind, LocalDate bookedOn, List<Movement> movements) {
        return new Posting(
                unit,
                kind,
                bookedOn,
                movements.stream().mapToLong(Movement::points).sum(),
                null,
                null,
                movements);
    }
}
