package hu.kapcsolat.loyalty.scoring;

import hu.kapcsolat.customer.contract.UnitId;
import java.time.YearMonth;
import java.util.List;

/**
 * A unit's month as it was closed.
 *
 * @param bonuses they are credited with the score, but do not count for a level
 */
public record Score(
        UnitId unit,
        YearMonth month,
        ScoreInputs inputs,
        int score,
        CreditStatus outcome,
        List<CampaignBonus> bonuses) {
    public Score(UnitId unit, YearMonth month, ScoreInputs inputs, int score, CreditStatus outcome) {
        this(unit, month, inputs, score, outcome, List.of());
    }

    /** Returns the points that it brings if it is credited. */
    public int points() {
        int points = score;
        for (CampaignBonus bonus : bonuses) {
            points += bonus.points();
        }
        return points;
    }

    /** Returns what a month with no stored score amounts to. */
    public static Score none(UnitId unit, YearMonth month, CreditStatus outcome) {
        return new Score(unit, month, ScoreInputs.NO_CHARGE, 0, outcome);
    }
}
