package hu.kapcsolat.loyalty.closing;

import hu.kapcsolat.customer.contract.Contract;
import hu.kapcsolat.customer.contract.UnitId;
import hu.kapcsolat.customer.household.Portfolio;
import hu.kapcsolat.customer.household.Unit;
import hu.kapcsolat.loyalty.ledger.Ledger;
import hu.kapcsolat.loyalty.level.LevelHistory;
import hu.kapcsolat.loyalty.programme.ScoreRates;
import hu.kapcsolat.loyalty.scoring.CreditStatus;
import hu.kapcsolat.loyalty.scoring.Score;
import hu.kapcsolat.loyalty.scoring.ScoreBreakdown;
import hu.kapcsolat.loyalty.scoring.ScoreInputs;
import java.time.YearMonth;
import java.util.Optional;

/**
 * The Credit step: whether a unit's score becomes points, and whose. Levels won in this close do not count yet.
 *
 * @param history whether an earlier system has credited the month
 */
public record EarningRules(Portfolio portfolio, LevelHistory levels, YearMonth month, boolean history) {

    /** Returns the unit's score for the month. An earning unit has one even without a charge, since that may still arrive as a correction. */
    public Optional<Score> score(Unit unit, Optional<ScoreInputs> charged, ScoreRates rates) {
        CreditStatus outcome = outcome(unit);
        if (charged.isEmpty() && outcome != CreditStatus.CREDITED) {
            return Optional.empty();
        }
        ScoreInputs inputs = charged.orElse(ScoreInputs.NO_CHARGE);
        return Optional.of(new Score(
                unit.id(),
                month,
                inputs,
                ScoreBreakdown.of(unit.id(), inputs, rates).total(),
                outcome));
    }

    /** Returns the credit that the score becomes, if it becomes one. */
    public Optional<Ledger.Credit> credit(Unit unit, Score score) {
        return score.outcome() == CreditStatus.CREDITED
                ? Optional.of(new Ledger.Credit(holder(unit), score))
                : Optional.empty();
    }

    CreditStatus outcome(Unit unit) {
        if (!unit.canEarn()) {
            return CreditStatus.NEVER_EARNS;
        }
        if (history) {
            return CreditStatus.EARLIER_SYSTEM;
        }
        if (!accountHoldsLevel(unit.id())) {
            return CreditStatus.NO_LEVEL;
        }
        return unit.heldOn(month.atEndOfMonth()) ? CreditStatus.ON_HOLD : CreditStatus.CREDITED;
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
