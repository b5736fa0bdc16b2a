package hu.kapcsolat.ledger;

import hu.kapcsolat.customer.UnitId;
import java.time.YearMonth;

/** The unit and month whose score a credit pays. */
public record ScoreRef(UnitId unit, YearMonth month) {}
