package hu.kapcsolat.request;

import hu.kapcsolat.platform.Phrase;
import hu.kapcsolat.platform.Today;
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
        return LocalDate.ofInstant(filedAt, Today.ZONE);
    }

    /** The day it was closed; while it is open, the given one. */
    public LocalDate closedOnOr(LocalDate today) {
        return closedAt == null ? today : LocalDate.ofInstant(closedAt, Today.ZONE);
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
}
