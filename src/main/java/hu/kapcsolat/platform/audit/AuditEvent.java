package hu.kapcsolat.platform.audit;

import hu.kapcsolat.platform.i18n.Phrase;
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

    public Phrase actorInWords() {
        String[] parts = actor.split(":", 2);
        return Phrase.of("actor." + parts[0], parts[parts.length - 1]);
    }

    /** Whether it was done over the web by someone who was not signed in. */
    public boolean isAnonymous() {
        return actor.equals(ANONYMOUS);
    }
}
