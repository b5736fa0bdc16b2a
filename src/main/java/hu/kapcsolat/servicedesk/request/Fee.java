package hu.kapcsolat.servicedesk.request;

/** A figure that the terms leave to the operator. None has a default, because a made-up one would become real money. */
public enum Fee {
    ENTRY("installation"),
    RELOCATION("relocation"),
    TRANSFER("transfer"),
    SUSPENSION("suspension"),
    /** A year's interest on what an upheld dispute gives back. */
    INTEREST_PERCENT("");

    /** The type of request that keeps it, from the day of its filing. */
    final String requestType;

    Fee(String requestType) {
        this.requestType = requestType;
    }

    String setting() {
        return "KAPCSOLAT_FEES_" + name();
    }
}
