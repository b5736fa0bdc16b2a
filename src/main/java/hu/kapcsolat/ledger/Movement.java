package hu.kapcsolat.ledger;

/** Points taken from a lot (negative) or put into it. */
public record Movement(Lot lot, long points) {}
