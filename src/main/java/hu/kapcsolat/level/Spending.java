package hu.kapcsolat.level;

import hu.kapcsolat.customer.Account;
import hu.kapcsolat.customer.Unit;
import java.time.LocalDate;
import java.util.List;

/** Whether an account's points can be spent, by its levels and holds. */
public enum Spending {
    ALLOWED,
    NO_LEVEL,
    IN_DEBT,
    ON_HOLD;

    public static Spending of(Account account, Levels levels, LocalDate day) {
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
