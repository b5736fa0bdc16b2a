package hu.kapcsolat.loyalty.standing;

/** How an account stands with the standing order. */
public enum StandingOrderState {
    /** The operator has switched standing orders off, or the account has no bill to credit. */
    UNAVAILABLE,
    OFFERED,
    PLACED;

    public boolean isOffered() {
        return this == OFFERED;
    }

    public boolean isPlaced() {
        return this == PLACED;
    }
}
