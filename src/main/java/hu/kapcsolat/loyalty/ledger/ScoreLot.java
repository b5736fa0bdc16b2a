package hu.kapcsolat.loyalty.ledger;

/** A score's lot, with what expired from it unspent and has not yet excused a fall. */
record ScoreLot(Lot lot, long excusable) {}
