package hu.kapcsolat.ledger;

import hu.kapcsolat.customer.UnitId;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/**
 * One line of the ledger. It either opens a lot or moves points in lots that exist.
 *
 * @param usableThrough the last day of the lot that it opened
 */
public record Entry(
        EntryId id,
        UnitId unit,
        EntryKind kind,
        LocalDate bookedOn,
        long points,
        @Nullable ScoreRef score,
        @Nullable LocalDate usableThrough) {}
