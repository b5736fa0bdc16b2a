package hu.kapcsolat.servicedesk.request;

import hu.kapcsolat.customer.contract.Contract;
import hu.kapcsolat.customer.contract.ContractId;
import hu.kapcsolat.customer.directory.CustomerId;
import hu.kapcsolat.customer.directory.PortalChange;
import hu.kapcsolat.customer.messaging.Message;
import hu.kapcsolat.customer.messaging.Messenger;
import hu.kapcsolat.customer.notice.NoticeService;
import hu.kapcsolat.identity.staff.CurrentAgent;
import hu.kapcsolat.platform.audit.AuditTrail;
import hu.kapcsolat.platform.form.Answers;
import hu.kapcsolat.platform.i18n.Phrase;
import hu.kapcsolat.platform.text.References;
import hu.kapcsolat.platform.time.Today;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Creates requests. Callers must hold the customer's lock. */
@Component
public class RequestFilingService {
    private static final int MOST_OPEN = 10;

    private final ServiceRequestRepository requests;
    private final RequestHistory history;
    private final Messenger messenger;
    private final NoticeService notices;
    private final AuditTrail audit;
    private final Today today;
    private final RequestChangeLog changeLog;

    RequestFilingService(
            ServiceRequestRepository requests,
            RequestHistory history,
            Messenger messenger,
            NoticeService notices,
            AuditTrail audit,
            Today today,
            RequestChangeLog changeLog) {
        this.requests = requests;
        this.history = history;
        this.messenger = messenger;
        this.notices = notices;
        this.audit = audit;
        this.today = today;
        this.changeLog = changeLog;
    }

    /** Files what the subscriber asked for, and confirms it to them, unless it is about to be resolved. */
    public ServiceRequest file(RequestType type, Subscription subscription, Answers details) {
        ServiceRequest request = draft(type, subscription, details);
        Phrase asked = Phrase.lines(type.form(subscription).inWords(details));
        add(request, CurrentAgent.login().isPresent() ? RequestEventType.TAKEN_DOWN : RequestEventType.FILED, asked);
        if (type.isImmediate()) {
            return request;
        }
        messenger.send(List.of(Message.of(
                subscription.customer(),
                Phrase.of(
                        "mail.filed",
                        request.title(),
                        request.reference(),
                        subscription.contract().label(),
                        request.deadline().inWords(),
                        asked),
                request.page())));
        return request;
    }

    /** Opens a request on the subscriber's behalf, because the feeds show that something is owed. */
    public ServiceRequest open(RequestType type, Subscription subscription, Answers details, Phrase why) {
        ServiceRequest request = draft(type, subscription, details);
        add(request, RequestEventType.OPENED, why);
        notices.notify(
                List.of(subscription.customer()),
                References.next('N'),
                Phrase.of("request.news.subject", request.title(), request.reference()),
                why,
                request.page());
        return request;
    }

    /** Makes and records a change that needs no staff. */
    public ServiceRequest record(
            CustomerId customerId,
            @Nullable ContractId contractId,
            String type,
            Answers details,
            Phrase what,
            List<PortalChange> changes) {
        Instant now = today.now();
        ServiceRequest request = new ServiceRequest(
                References.next('S'),
                customerId,
                contractId,
                type,
                RequestState.OPEN,
                now,
                new Deadline(now),
                null,
                details,
                Answers.NONE);
        add(request, RequestEventType.RESOLVED, what);
        ServiceRequest closed = request.closed(RequestState.RESOLVED, now, Answers.NONE);
        requests.update(closed);
        changeLog.apply(closed, changes);
        return request;
    }

    static Optional<Phrase> objection(RequestType type, Subscription subscription) {
        if (type.isRepeatable()
                && subscription.requests().stream()
                                .filter(ServiceRequest::isOpen)
                                .count()
                        >= MOST_OPEN) {
            return Optional.of(Phrase.of("request.error.many", MOST_OPEN));
        }
        return !type.isRepeatable() && subscription.hasOpen(type.code())
                ? Optional.of(Phrase.of("request.error.open"))
                : type.objection(subscription);
    }

    static ServiceRequest draft(RequestType type, Subscription subscription, Answers details) {
        Contract contract = subscription.contract();
        return new ServiceRequest(
                References.next('S'),
                contract.customerId(),
                contract.id(),
                type.code(),
                RequestState.OPEN,
                subscription.now(),
                type.deadline(subscription, details),
                null,
                details,
                Answers.NONE);
    }

    private void add(ServiceRequest request, RequestEventType step, Phrase text) {
        requests.add(request);
        history.add(request, request.filedAt(), step, text);
        audit.record(
                RequestAuditActions.REQUEST_FILED, request.customerId(), request.type() + " " + request.reference());
    }
}
