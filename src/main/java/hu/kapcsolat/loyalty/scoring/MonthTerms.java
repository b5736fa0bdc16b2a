package hu.kapcsolat.loyalty.scoring;

import hu.kapcsolat.loyalty.programme.LevelTerms;
import hu.kapcsolat.loyalty.programme.ScoreRates;

/** All the rules that a month was closed with, and is replayed with. They are stored as JSON, so the component names are part of the stored format. */
public record MonthTerms(ScoreRates rates, LevelTerms levels, int lotMonths, PlanBonuses bonuses) {}
