package hu.kapcsolat.customer.contract;

public enum HoldType {
    OVERDUE,
    OVER_LIMIT,
    RESTRICTED,
    SUSPENDED
}
