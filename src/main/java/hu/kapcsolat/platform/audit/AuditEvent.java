package hu.kapcsolat.platform.audit;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * One row of the audit trail.
 * @param subjectId whom it was done to, if anybody
 * @param address the network address that it came from; empty for a command
 */
public record AuditEvent(
        long id,
        Instant time,
        String actor,
        AuditAction action,
        @Nullable String subjectId,
        String detail,
        String address) {

    public static final String ANONYMOUS = "visitor";

    /** Whether it was done over the web by someone who was not signed in. */
    public boolean isAnonymous() {
        return actor.equals(ANONYMOUS);
    }
}
