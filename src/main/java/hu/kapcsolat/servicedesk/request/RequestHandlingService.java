package hu.kapcsolat.servicedesk.request;

import static java.util.Objects.requireNonNull;

import hu.kapcsolat.bundle.change.BundleChangeLog;
import hu.kapcsolat.customer.directory.CustomerIds;
import hu.kapcsolat.customer.directory.CustomerRepository;
import hu.kapcsolat.customer.directory.PortalChange;
import hu.kapcsolat.customer.notice.NoticeService;
import hu.kapcsolat.identity.staff.CurrentAgent;
import hu.kapcsolat.platform.NotFoundException;
import hu.kapcsolat.platform.audit.AuditTrail;
import hu.kapcsolat.platform.database.TransactionRunner;
import hu.kapcsolat.platform.form.Answers;
import hu.kapcsolat.platform.i18n.Phrase;
import hu.kapcsolat.platform.i18n.Translator;
import hu.kapcsolat.platform.money.Forints;
import hu.kapcsolat.platform.text.Names;
import hu.kapcsolat.platform.text.References;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.springframework.stereotype.Component;

/** Moves an open request on, and tells the subscriber. Its steps run under the customer's {@link #lock}. */
@Component
public class RequestHandlingService {
    private final ServiceRequestRepository requests;
    private final SubscriptionLoader subscriptions;
    private final RequestTypeRegistry requestTypes;
    private final RequestHistory history;
    private final PayoutRepository payouts;
    private final CustomerRepository customers;
    private final NoticeService notices;
    private final Translator translator;
    private final AuditTrail audit;
    private final TransactionRunner transactions;
    private final RequestQueueRepository queue;
    private final WaitingPayoutRepository waitingPayouts;
    private final BundleChangeLog bundleChanges;
    private final RequestChangeLog changes;

    RequestHandlingService(
            ServiceRequestRepository requests,
            SubscriptionLoader subscriptions,
            RequestTypeRegistry requestTypes,
            RequestHistory history,
            PayoutRepository payouts,
            CustomerRepository customers,
            NoticeService notices,
            Translator translator,
            AuditTrail audit,
            TransactionRunner transactions,
            RequestQueueRepository queue,
            WaitingPayoutRepository waitingPayouts,
            BundleChangeLog bundleChanges,
            RequestChangeLog changes) {
        this.requests = requests;
        this.subscriptions = subscriptions;
        this.requestTypes = requestTypes;
        this.history = history;
        this.payouts = payouts;
        this.customers = customers;
        this.notices = notices;
        this.translator = translator;
        this.audit = audit;
        this.transactions = transactions;
        this.queue = queue;
        this.waitingPayouts = waitingPayouts;
        this.bundleChanges = bundleChanges;
        this.changes = changes;
    }

    /** Locks the request's customer, and returns the request as it stands then. */
    ServiceRequest lock(ServiceRequest request) {
        customers.lockGroup(request.customerId());
        return requests.find(request.reference()).orElseThrow(NotFoundException::new);
    }

    /** Loads what the rules need. A change that was only recorded has no rules, and is not found. */
    OpenRequest load(ServiceRequest request) {
        return new OpenRequest(
                request,
                requestTypes.get(request.type()),
                subscriptions.get(request.customerId(), requireNonNull(request.contractId())));
    }

    public void reply(OpenRequest open, String message) {
        note(open, RequestEventType.REPLIED, Phrase.text(message));
    }

    void attached(OpenRequest open, String fileName) {
        note(open, RequestEventType.ATTACHED, Phrase.text(fileName));
    }

    /** Reopens a resolved request, and returns false if that can no longer be done.  */
    public boolean reopen(ServiceRequest asked, String why) {
        return transactions.write(() -> {
            CustomerIds household = customers.lockGroup(asked.customerId());
            ServiceRequest request = requests.find(asked.reference()).orElseThrow();
            Optional<RequestType> type = requestTypes.find(request.type());
            if (type.isEmpty()) {
                return false;
            }
            Subscription subscription = subscriptions.get(request.customerId(), requireNonNull(request.contractId()));
            Optional<Reopening> reopening = Reopening.of(request, type.get(), subscription);
            reopening.ifPresent(allowed -> {
                Forints paid = payouts.of(household).get().stream()
                        .filter(one -> one.reference().equals(request.reference()))
                        .map(one -> one.payout().forints())
                        .reduce(Forints.NONE, Forints::plus);
                Instant missedAt = allowed.deadline().isMissedAt(subscription.now())
                        ? request.promised().at()
                        : null;
                ServiceRequest reopened = request.reopened(
                        allowed.deadline(),
                        type.get()
                                .carriedOver(request)
                                .with(new ServiceRequest.Reopened(paid.isPositive() ? paid.value() : null, missedAt)));
                requests.update(reopened);
                waitingPayouts.deletePenalties(request.reference());
                note(
                        new OpenRequest(reopened, type.get(), subscription),
                        RequestEventType.REOPENED,
                        Phrase.lines(List.of(
                                Phrase.text(why),
                                Phrase.of(
                                        "format.labelled",
                                        Phrase.of("request.deadline"),
                                        reopened.promised().inWords()))));
            });
            return reopening.isPresent();
        });
    }

    public void answer(OpenRequest open, String message) {
        note(open, RequestEventType.ANSWERED, Phrase.text(message));
    }

    public void extend(OpenRequest open, Deadline later, List<Phrase> why) {
        requests.update(open.request().dueBy(later));
        note(open, RequestEventType.EXTENDED, Phrase.lines(why));
    }

    public void close(OpenRequest open, RequestState state, Answers findings, List<Phrase> words) {
        RequestOutcome outcome = RequestOutcome.of(open, state, findings, words);
        requests.update(outcome.closed());
        outcome.payout()
                .ifPresent(payout -> payouts.add(
                        open.request().reference(),
                        payout.type(),
                        payout.forints(),
                        open.subscription().now(),
                        translator.inBothLanguages(payout.sum())));
        outcome.waiting()
                .ifPresent(owed ->
                        waitingPayouts.add(open.request().reference(), owed, translator.inBothLanguages(owed.sum())));
        // A reopened request has taken effect once, and whatever came after that stands.
        boolean takesEffect = state == RequestState.RESOLVED
                && history.of(open.request()).stream().noneMatch(event -> event.step() == RequestEventType.RESOLVED);
        List<PortalChange> effects =
                takesEffect ? open.type().effects(open.subscription(), outcome.closed()) : List.of();
        if (!effects.isEmpty()) {
            bundleChanges.around(
                    open.request().reference(),
                    open.subscription().household(),
                    () -> changes.apply(outcome.closed(), effects));
        } else if (open.type().concernsBilling(outcome.closed(), takesEffect)) {
            changes.apply(outcome.closed(), effects);
        }
        note(open, RequestEventType.valueOf(state.name()), Phrase.lines(outcome.text()));
    }

    /** Records a step and tells the subscriber.  */
    private void note(OpenRequest open, RequestEventType step, Phrase text) {
        ServiceRequest request = open.request();

        history.add(request, open.subscription().now(), step, text);
        audit.record(
                RequestAuditActions.REQUEST_HANDLED,
                request.customerId(),
                Names.code(step) + " " + request.reference());
        Optional<String> agent = CurrentAgent.login();
        boolean subscribersOwn =
                agent.isEmpty() && (step == RequestEventType.REPLIED || step == RequestEventType.ATTACHED);
        queue.setAwaitsStaff(request.reference(), subscribersOwn || step == RequestEventType.REOPENED);
        // Whoever answers a request that is nobody's goes on with it. One who takes down a caller's word does not.
        agent.filter(login -> step != RequestEventType.REOPENED)
                .ifPresent(login -> queue.assignIfFree(request.reference(), login));
        if (!subscribersOwn) {
            Phrase subject = Phrase.of("request.news.subject", request.title(), request.reference());
            notices.notifyOn(
                    open.subscription().today(),
                    List.of(open.subscription().customer()),
                    References.next('N'),
                    subject,
                    Phrase.of("request.news", subject, Phrase.of("step", step), text),
                    request.page());
        }
    }
}
