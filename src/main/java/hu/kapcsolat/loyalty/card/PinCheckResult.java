package hu.kapcsolat.loyalty.card;

public enum PinCheckResult {
    RIGHT,
    WRONG,
    LOCKED,
    /** The PIN was not checked, because too many wrong tries came from the address. */
    BARRED
}
