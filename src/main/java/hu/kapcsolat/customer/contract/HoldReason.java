package hu.kapcsolat.customer.contract;

public enum HoldReason {
    REQUESTED,
    LOST,
    DEBT,
    OPERATOR
}
