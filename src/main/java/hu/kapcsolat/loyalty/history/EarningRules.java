package hu.kapcsolat.loyalty.history;

import hu.kapcsolat.customer.contract.Contract;
import hu.kapcsolat.customer.contract.UnitId;
import hu.kapcsolat.customer.household.Portfolio;
import hu.kapcsolat.customer.household.Unit;
import hu.kapcsolat.loyalty.level.Level;
import hu.kapcsolat.loyalty.level.LevelHistory;
import hu.kapcsolat.loyalty.scoring.CreditStatus;
import java.time.LocalDate;
import java.util.Optional;

/** The Credit step: whether a unit's score becomes points, and whose. Levels won in this close do not count yet. */
record EarningRules(Portfolio portfolio, LevelHistory levels, LocalDate lastDay) {

    /** {@code history} is whether an earlier system has credited the month. */
    CreditStatus outcome(Unit unit, boolean history) {
        if (!unit.canEarn()) {
            return CreditStatus.NEVER_EARNS;
        }
        if (history) {
            return CreditStatus.EARLIER_SYSTEM;
        }
        if (!accountHoldsLevel(unit.id())) {
            return CreditStatus.NO_LEVEL;
        }
        return unit.heldOn(lastDay) ? CreditStatus.ON_HOLD : CreditStatus.CREDITED;
    }

    /** A companion SIM's points go to its parent, if the parent's account holds a level. */
    UnitId holder(Unit unit) {
        return Optional.ofNullable(unit.isHome() ? null : unit.firstContract().parentId())
                .flatMap(portfolio::contract)
                .map(Contract::unitId)
                .filter(this::accountHoldsLevel)
                .orElse(unit.id());
    }

    private boolean accountHoldsLevel(UnitId unit) {
        return levels.on(portfolio.accountOf(unit), lastDay) != Level.NONE;
    }
}
