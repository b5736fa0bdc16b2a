package hu.kapcsolat.loyalty.redemption;

public enum RedemptionType {
    BILL_CREDIT,
    OFFER,
    TILL,
    REVERSAL
}
