package hu.kapcsolat.loyalty.ledger;

/**
 * The lot that a score opened. {@code excusable} is what expired from it unspent and has not yet been set against a
 * decrease.
 */
record ScoreLot(Lot lot, long excusable) {}
