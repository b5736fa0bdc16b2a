package hu.kapcsolat.customer.messaging;

import hu.kapcsolat.customer.directory.CustomerId;
import hu.kapcsolat.platform.time.Dates;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A mail or an SMS on its way.
 *
 * <p>It is queued in the transaction that causes it. A node claims it by raising its tries, and deletes it once it has gone,
 * because the text may hold a code. One that is refused again and again is set aside, until the operator queues it again.
 *
 * @param address null if it goes to wherever its addressee is reached at the time of sending
 * @param about the IDs that it concerns, starting with its addressee's
 */
record QueuedMessage(
        long id,
        Channel channel,
        @Nullable String address,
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

    /** Returns how much longer it is worth delivering. Only a code has such an end, since a late one would mislead. */
    Optional<Duration> validityAt(Instant now) {
        return priority == Priority.CODE
                ? Optional.of(Duration.between(now, queuedAt.plus(Messenger.CODE_LIFETIME)))
                : Optional.empty();
    }

    /** A reminder that has been held up into another month is out of date, and that month has its own. */
    boolean isStaleAt(Instant now) {
        return priority == Priority.REMINDER
                && queuedAt.plus(Duration.ofDays(7)).isBefore(now)
                && Dates.inBudapest(queuedAt).isBefore(Dates.inBudapest(now).withDayOfMonth(1));
    }
}
