package hu.kapcsolat.loyalty.ledger;

import hu.kapcsolat.customer.contract.UnitId;
import java.time.YearMonth;

/** The unit and month whose score a credit pays. */
public record ScoreId(UnitId unit, YearMonth month) {}
