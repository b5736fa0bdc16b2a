package hu.kapcsolat.customer.delivery;

/** Why a message did not go. Its text names the cause for the operator, and holds nothing of the message. */
public final class DeliveryException extends Exception {
    /** What is at fault, which decides what becomes of the message. */
    public enum Fault {
        /** The address or number does not exist. */
        RECIPIENT,
        /** The server refuses this message for good, perhaps because of our settings. */
        REFUSED,
        /** The server cannot take this message yet. */
        DEFERRED,
        /** The server asks us to slow down. */
        THROTTLED,
        /** No message can go: the server is away, or refuses the portal or its sender. */
        CHANNEL
    }

    private final Fault fault;

    DeliveryException(Fault fault, String cause) {
        super(cause.replaceAll("[\\s\\p{Cc}]+", " ").strip());
        this.fault = fault;
    }

    public Fault fault() {
        return fault;
    }
}
