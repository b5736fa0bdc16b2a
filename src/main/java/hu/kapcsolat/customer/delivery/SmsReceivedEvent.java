package hu.kapcsolat.customer.delivery;

/** Published for each SMS that somebody sends to the portal. The number is spelled as contracts store it. */
public record SmsReceivedEvent(String number, String text) {}
