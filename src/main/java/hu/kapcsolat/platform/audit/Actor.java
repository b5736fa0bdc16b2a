package hu.kapcsolat.platform.audit;

/** Someone whom the audit trail and the list of sign-ins can name. */
public interface Actor {

    /** The type of actor and its ID, joined by a colon. */
    String actorName();
}
