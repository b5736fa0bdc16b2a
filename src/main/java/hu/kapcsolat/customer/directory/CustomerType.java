package hu.kapcsolat.customer.directory;

public enum CustomerType {
    INDIVIDUAL,
    BUSINESS
}
