package hu.kapcsolat.customer.offering;

public enum Feature {
    BUNDLES,
    BILLS,
    REWARDS
}
