package hu.kapcsolat.loyalty.scoring;

import hu.kapcsolat.customer.contract.UnitId;
import java.time.YearMonth;

/** A unit's month as it was closed. */
public record Score(UnitId unit, YearMonth month, ScoreInputs inputs, int score, CreditStatus outcome) {}
