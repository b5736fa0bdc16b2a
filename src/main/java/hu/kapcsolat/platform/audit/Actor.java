package hu.kapcsolat.platform.audit;

/** A principal that the audit trail and the list of sign-ins can name. */
public interface Actor {
    String CUSTOMER = "customer:";

    /** Its kind and ID, as in {@code customer:100200301}. */
    String actorName();
}
