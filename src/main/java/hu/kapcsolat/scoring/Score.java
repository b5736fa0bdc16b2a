package hu.kapcsolat.scoring;

import hu.kapcsolat.customer.UnitId;
import java.time.YearMonth;

/** A unit's month as it was closed. */
public record Score(UnitId unit, YearMonth month, ScoreInputs inputs, int score, Outcome outcome) {

    /** Whether the score became points, and if not, why. */
    public enum Outcome {
        CREDITED,
        NEVER_EARNS,
        NO_LEVEL,
        ON_HOLD
    }
}
