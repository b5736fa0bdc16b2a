package hu.kapcsolat.loyalty.redemption;

/** How an offer reaches its buyer, if billing does not see to that. */
public enum Delivery {
    CODE,
    POST
}
