package hu.kapcsolat.customer.messaging;

public enum Channel {
    MAIL,
    SMS
}
