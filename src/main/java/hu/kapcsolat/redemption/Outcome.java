package hu.kapcsolat.redemption;

/** What came of a purchase or a reversal. */
public sealed interface Outcome {

    /** {@code lapsed} counts the points of a reversal that had expired in the meantime. */
    record Done(String reference, long points, long balance, long lapsed) implements Outcome {}

    record Declined(Decline why) implements Outcome {}
}
