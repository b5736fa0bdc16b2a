package hu.kapcsolat.loyalty.ledger;

import java.time.YearMonth;
import java.util.List;

/**
 * A purchase, a reversal or an adjustment, which a repair leaves standing.
 * @param closedThrough the latest month that can have been closed before it
 */
public record StandingEntry(LedgerEntry entry, List<LotMovement> movements, YearMonth closedThrough) {}
