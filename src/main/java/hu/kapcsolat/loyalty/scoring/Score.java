package hu.kapcsolat.loyalty.scoring;

import hu.kapcsolat.customer.contract.UnitId;
import java.time.YearMonth;

/** A unit's month as it was closed. */
public record Score(UnitId unit, YearMonth month, ScoreInputs inputs, int score, CreditStatus outcome) {
    /** Returns what a month with no stored score amounts to. */
    public static Score none(UnitId unit, YearMonth month, CreditStatus outcome) {
        return new Score(unit, month, ScoreInputs.NO_CHARGE, 0, outcome);
    }
}
