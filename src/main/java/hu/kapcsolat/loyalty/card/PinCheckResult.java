package hu.kapcsolat.loyalty.card;

public enum PinCheckResult {
    RIGHT,
    WRONG,
    LOCKED,
    /** Not looked at, because too many wrong tries came from the address. */
    BARRED
}
