package hu.kapcsolat.loyalty.scoring;

/** Whether the score became points, and if not, why. */
public enum CreditStatus {
    CREDITED,
    NEVER_EARNS,
    NO_LEVEL,
    ON_HOLD
}
