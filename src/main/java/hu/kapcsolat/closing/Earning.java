package hu.kapcsolat.closing;

import hu.kapcsolat.customer.Contract;
import hu.kapcsolat.customer.Portfolio;
import hu.kapcsolat.customer.Unit;
import hu.kapcsolat.customer.UnitId;
import hu.kapcsolat.level.Levels;
import hu.kapcsolat.scoring.Score;
import java.time.YearMonth;
import java.util.Optional;

/** The Credit step: whether a unit's score becomes points, and whose. Levels won in this close do not count yet. */
record Earning(Portfolio portfolio, Levels levels, YearMonth month) {

    Score.Outcome outcome(Unit unit) {
        if (!unit.canEarn()) {
            return Score.Outcome.NEVER_EARNS;
        }
        if (!accountHoldsLevel(unit.id())) {
            return Score.Outcome.NO_LEVEL;
        }
        return unit.heldOn(month.atEndOfMonth()) ? Score.Outcome.ON_HOLD : Score.Outcome.CREDITED;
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
        return levels.heldOn(portfolio.accountOf(unit), month.atEndOfMonth());
    }
}
