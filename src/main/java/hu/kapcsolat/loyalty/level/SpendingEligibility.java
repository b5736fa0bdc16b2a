package hu.kapcsolat.loyalty.level;

import hu.kapcsolat.customer.household.Account;
import hu.kapcsolat.customer.household.Unit;
import java.time.LocalDate;
import java.util.List;

/** Whether an account's points can be spent, by its levels and holds. */
public enum SpendingEligibility {
    ALLOWED,
    NO_LEVEL,
    IN_DEBT,
    ON_HOLD;

    public static SpendingEligibility of(Account account, LevelHistory levels, LocalDate day) {
        List<Unit> holders = account.units().stream()
                .filter(unit -> levels.of(unit) != Level.NONE)
                .toList();
        if (holders.isEmpty()) {
            return NO_LEVEL;
        }
        if (account.units().stream().anyMatch(unit -> unit.inDebtOn(day))) {
            return IN_DEBT;
        }
        return holders.stream().allMatch(unit -> unit.heldOn(day)) ? ON_HOLD : ALLOWED;
    }

    public boolean isAllowed() {
        return this == ALLOWED;
    }
}
