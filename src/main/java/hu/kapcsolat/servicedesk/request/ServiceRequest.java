package hu.kapcsolat.servicedesk.request;

import hu.kapcsolat.customer.contract.ContractId;
import hu.kapcsolat.customer.directory.CustomerId;
import hu.kapcsolat.platform.form.Answers;
import hu.kapcsolat.platform.i18n.Phrase;
import hu.kapcsolat.platform.time.Dates;
import java.time.Instant;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/**
 * One service request, as it stands.
 *
 * <p>A request is filed by its subscriber, or opened for them when the feeds show that something is owed. Its {@link
 * RequestType} gives it a deadline. While it is open, both sides can write on it and staff can extend it, and any
 * penalty grows by the day. It is resolved or rejected by staff, or withdrawn by the subscriber. Closing fixes its payout, and a resolved request takes effect. For 14 days a resolved one can be reopened: its clock then goes on, and what it has paid is set against what it comes to owe.
 *
 * @param contractId null if it is about the customer ID as a whole
 * @param type the code of its {@link RequestType}
 * @param details the subscriber's answers, with what its type fixed when it was filed
 * @param findings the answers that staff closed it with
 */
public record ServiceRequest(
        String reference,
        CustomerId customerId,
        @Nullable ContractId contractId,
        String type,
        RequestState state,
        Instant filedAt,
        Deadline deadline,
        @Nullable Instant closedAt,
        Answers details,
        Answers findings) {

    /**
     * The findings that a request gets when it is reopened.
     *
     * @param paidBefore what it had paid by then
     * @param missedAt its deadline, if that had been missed already; the one that counts from then on leaves out the time for which it was closed
     */
    public record Reopened(
            @Nullable Long paidBefore, @Nullable Instant missedAt) {}

    public Reopened reopened() {
        return findings.as(Reopened.class);
    }

    /** Returns the deadline that people know it by. */
    public Deadline promised() {
        Instant missedAt = reopened().missedAt();
        return missedAt == null ? deadline : new Deadline(missedAt);
    }

    public boolean isOpen() {
        return state == RequestState.OPEN;
    }

    public boolean isResolved(String wantedType) {
        return state == RequestState.RESOLVED && type.equals(wantedType);
    }

    public LocalDate filedOn() {
        return Dates.inBudapest(filedAt);
    }

    public Phrase title() {
        return Phrase.of("kind." + type + ".name");
    }

    public ServiceRequest dueBy(Deadline later) {
        return new ServiceRequest(
                reference, customerId, contractId, type, state, filedAt, later, closedAt, details, findings);
    }

    ServiceRequest closed(RequestState outcome, Instant time, Answers found) {
        return new ServiceRequest(
                reference, customerId, contractId, type, outcome, filedAt, deadline, time, details, found);
    }

    ServiceRequest reopened(Deadline next, Answers kept) {
        return new ServiceRequest(
                reference, customerId, contractId, type, RequestState.OPEN, filedAt, next, null, details, kept);
    }

    /** Returns the path at which the subscriber reads it. */
    public String page() {
        return "/requests/" + reference;
    }
}
