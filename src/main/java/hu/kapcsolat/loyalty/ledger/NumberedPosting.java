package hu.kapcsolat.loyalty.ledger;

/** A posting with the entry number that it is to be stored under. */
record NumberedPosting(EntryId id, Posting posting) {}
