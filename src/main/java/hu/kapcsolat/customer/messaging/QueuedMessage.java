package hu.kapcsolat.customer.messaging;

import hu.kapcsolat.customer.directory.CustomerId;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * A mail or an SMS on its way.
 *
 * <p>It is queued in the transaction that causes it. A node claims it by raising its tries, and deletes it once it has gone,
 * because the text may hold a code. One that is refused again and again is set aside, until the operator queues it again.
 *
 * @param about the IDs that it concerns, starting with its addressee's
 */
record QueuedMessage(
        long id,
        Destination to,
        Priority priority,
        List<CustomerId> about,
        Locale language,
        String subject,
        String body,
        @Nullable String page,
        Instant queuedAt,
        Attempts attempts) {
    /** {@code partsSent} counts the parts of a long SMS, so that none goes twice. */
    record Attempts(int tries, int refusals, int partsSent) {
        static final Attempts NONE = new Attempts(0, 0, 0);
    }

    /** A code that comes too late would only mislead. */
    boolean isStaleAt(Instant now) {
        return priority == Priority.CODE && !now.isBefore(queuedAt.plus(Messenger.CODE_LIFETIME));
    }
}
