package hu.kapcsolat.request;

import hu.kapcsolat.platform.Days;
import hu.kapcsolat.platform.Phrase;
import hu.kapcsolat.platform.form.Answers;
import java.time.Instant;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/**
 * One request, as it stands.
 *
 * @param contractId empty if it is about the customer ID as a whole
 * @param details the subscriber's answers, with what its kind fixed when it was filed
 * @param findings the answers that staff closed it with
 */
public record Request(
        String reference,
        String customerId,
        String contractId,
        String kind,
        State state,
        Instant filedAt,
        Deadline deadline,
        @Nullable Instant closedAt,
        Answers details,
        Answers findings) {
    public enum State {
        OPEN,
        RESOLVED,
        REJECTED,
        WITHDRAWN
    }

    public boolean isOpen() {
        return state == State.OPEN;
    }

    public LocalDate filedOn() {
        return Days.inBudapest(filedAt);
    }

    public Phrase title() {
        return Phrase.of("kind." + kind + ".name");
    }

    public Request dueBy(Deadline later) {
        return new Request(reference, customerId, contractId, kind, state, filedAt, later, closedAt, details, findings);
    }

    Request closed(State outcome, Instant time, Answers found) {
        return new Request(reference, customerId, contractId, kind, outcome, filedAt, deadline, time, details, found);
    }

    /** By the day that staff found it done on, or else by today. */
    public long daysLate(LocalDate today) {
        return deadline.daysLateOn(findings.has("done_on") ? findings.day("done_on") : today);
    }
}
