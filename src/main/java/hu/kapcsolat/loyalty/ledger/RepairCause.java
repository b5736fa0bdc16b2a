package hu.kapcsolat.loyalty.ledger;

import hu.kapcsolat.customer.contract.UnitId;
import java.time.LocalDate;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * What a repair's entries say of themselves.
 *
 * @param references gives each unit's reference. It is null while the opening state is still being brought over, when entries have none and keep the earlier system's dates.
 */
public record RepairCause(
        LocalDate day, @Nullable Function<UnitId, String> references, Predicate<ScoreId> isCorrectedBill) {}
