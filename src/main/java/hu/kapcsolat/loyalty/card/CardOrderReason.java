package hu.kapcsolat.loyalty.card;

enum CardOrderReason {
    NEW,
    REQUESTED,
    RENEWAL,
    REPLACEMENT
}
