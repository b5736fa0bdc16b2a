package hu.kapcsolat.servicedesk.request;

public enum PayoutType {
    PENALTY,
    FEE_REDUCTION,
    FEE_REFUND,
    CREDIT,
    REPAYMENT
}
