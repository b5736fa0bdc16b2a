package hu.kapcsolat.loyalty.adjustment;

import static java.util.Comparator.comparing;

import hu.kapcsolat.customer.contract.ContractId;
import hu.kapcsolat.customer.directory.CustomerId;
import hu.kapcsolat.customer.household.Portfolio;
import hu.kapcsolat.customer.household.Unit;
import hu.kapcsolat.loyalty.level.LevelHistory;
import java.time.LocalDate;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A row of the {@code bonuses} feed.
 *
 * @param contractId null if it names only the customer
 */
record Bonus(
        CustomerId customerId, String bonusId, @Nullable ContractId contractId, long points, String reason) {
    /** Tells it from the customer's others. The feed's IDs match in any case. */
    String key() {
        return (bonusId + "|" + Objects.toString(contractId, "")).toLowerCase(Locale.ROOT);
    }

    /** Without a contract, it goes where it is of most use: to a running unit with the highest level. */
    Unit unitIn(Portfolio portfolio, LevelHistory levels, LocalDate day) {
        return portfolio.contractsOf(customerId).stream()
                .filter(contract -> contractId == null || contract.id().equals(contractId))
                .map(contract -> portfolio.unit(contract.unitId()).orElseThrow())
                .max(comparing((Unit unit) -> !unit.endedBefore(day))
                        .thenComparing(unit -> levels.of(unit))
                        .thenComparing(Unit::canEarn))
                .orElseThrow();
    }
}
