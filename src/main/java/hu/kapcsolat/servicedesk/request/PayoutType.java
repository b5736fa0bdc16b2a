package hu.kapcsolat.servicedesk.request;

public enum PayoutType {
    PENALTY,
    FEE_REDUCTION,
    FEE_REFUND,
    CREDIT,
    /** A credit that settles part of an unpaid bill, and so does not come off the next one. */
    OFFSET,
    REPAYMENT
}
