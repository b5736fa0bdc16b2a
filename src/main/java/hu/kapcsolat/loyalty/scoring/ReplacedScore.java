package hu.kapcsolat.loyalty.scoring;

/** A score as it stood until the repair with this reference. */
record ReplacedScore(Score score, String reference) {}
