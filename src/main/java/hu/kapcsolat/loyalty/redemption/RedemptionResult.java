package hu.kapcsolat.loyalty.redemption;

/** What came of a purchase or a reversal. */
public sealed interface RedemptionResult {

    /** {@code lapsed} counts the points of a reversal that had expired or been forfeited in the meantime. */
    record Completed(String reference, long points, long balance, long lapsed) implements RedemptionResult {}

    record Declined(DeclineReason why) implements RedemptionResult {}
}
