package hu.kapcsolat.loyalty.scoring;

import hu.kapcsolat.loyalty.programme.LevelTerms;
import hu.kapcsolat.loyalty.programme.Programme;
import hu.kapcsolat.loyalty.programme.ScoreRates;

/** The figures that a month was closed with. */
public record MonthTerms(ScoreRates rates, LevelTerms levels, int lotMonths) {
    public static MonthTerms of(Programme programme) {
        return new MonthTerms(programme.rates(), programme.levels(), programme.lotMonths());
    }
}
