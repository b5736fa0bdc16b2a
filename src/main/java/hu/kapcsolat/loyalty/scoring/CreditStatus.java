package hu.kapcsolat.loyalty.scoring;

/** Whether the score became points, and if not, why. */
public enum CreditStatus {
    CREDITED,
    NEVER_EARNS,
    /** The month is not after the cut-over, so its points are among the opening ones. */
    EARLIER_SYSTEM,
    NO_LEVEL,
    ON_HOLD
}
