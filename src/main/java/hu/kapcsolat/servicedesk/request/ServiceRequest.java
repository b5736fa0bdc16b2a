package hu.kapcsolat.servicedesk.request;

import hu.kapcsolat.platform.form.Answers;
import hu.kapcsolat.platform.i18n.Phrase;
import hu.kapcsolat.platform.time.Dates;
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
public record ServiceRequest(
        String reference,
        String customerId,
        String contractId,
        String kind,
        RequestState state,
        Instant filedAt,
        Deadline deadline,
        @Nullable Instant closedAt,
        Answers details,
        Answers findings) {

    public boolean isOpen() {
        return state == RequestState.OPEN;
    }

    public LocalDate filedOn() {
        return Dates.inBudapest(filedAt);
    }

    public Phrase title() {
        return Phrase.of("kind." + kind + ".name");
    }

    public ServiceRequest dueBy(Deadline later) {
        return new ServiceRequest(
                reference, customerId, contractId, kind, state, filedAt, later, closedAt, details, findings);
    }

    ServiceRequest closed(RequestState outcome, Instant time, Answers found) {
        return new ServiceRequest(
                reference, customerId, contractId, kind, outcome, filedAt, deadline, time, details, found);
    }

    /** By the day that staff found it done on, or else by today. */
    public long daysLate(LocalDate today) {
        return deadline.daysLateOn(findings.has("done_on") ? findings.day("done_on") : today);
    }
}
