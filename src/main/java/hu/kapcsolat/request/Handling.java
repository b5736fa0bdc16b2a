package hu.kapcsolat.request;

import hu.kapcsolat.audit.Action;
import hu.kapcsolat.audit.Audit;
import hu.kapcsolat.bundle.BundleWatch;
import hu.kapcsolat.customer.Customers;
import hu.kapcsolat.notification.Notices;
import hu.kapcsolat.platform.Names;
import hu.kapcsolat.platform.Phrase;
import hu.kapcsolat.platform.References;
import hu.kapcsolat.platform.database.Transactions;
import hu.kapcsolat.platform.form.Answers;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.springframework.stereotype.Component;

/** Moves an open request on, and tells the subscriber. Its steps run inside {@link #onOpen}. */
@Component
public class Handling {
    private final RequestRepository requests;
    private final Subscriptions subscriptions;
    private final Kinds kinds;
    private final History history;
    private final Payouts payouts;
    private final Customers customers;
    private final Notices notices;
    private final BundleWatch watch;
    private final Audit audit;
    private final Transactions transactions;

    Handling(
            RequestRepository requests,
            Subscriptions subscriptions,
            Kinds kinds,
            History history,
            Payouts payouts,
            Customers customers,
            Notices notices,
            BundleWatch watch,
            Audit audit,
            Transactions transactions) {
        this.requests = requests;
        this.subscriptions = subscriptions;
        this.kinds = kinds;
        this.history = history;
        this.payouts = payouts;
        this.customers = customers;
        this.notices = notices;
        this.watch = watch;
        this.audit = audit;
        this.transactions = transactions;
    }

    /** Works on the request under its customer's lock; empty if it has been closed meanwhile. */
    <T> Optional<T> onOpen(Request request, Function<OpenCase, T> work) {
        return transactions.write(() -> {
            customers.lockGroup(request.customerId());
            return requests.find(request.reference())
                    .filter(Request::isOpen)
                    .map(open -> new OpenCase(
                            open, kinds.named(open.kind()), subscriptions.one(open.customerId(), open.contractId())))
                    .map(work);
        });
    }

    public void reply(OpenCase open, String message) {
        note(open, History.Step.REPLIED, Phrase.text(message));
    }

    public void answer(OpenCase open, String message) {
        note(open, History.Step.ANSWERED, Phrase.text(message));
    }

    public void extend(OpenCase open, Deadline later, List<Phrase> why) {
        if (note(open, History.Step.EXTENDED, Phrase.lines(why))) {
            requests.update(open.request().dueBy(later));
        }
    }

    /** The words are what staff said; the consequences and the payout are added to them. */
    public void close(OpenCase open, Request.State outcome, Answers findings, List<Phrase> words) {
        Kind kind = open.kind();
        Subscription subscription = open.subscription();
        Request closed = open.request().closed(outcome, subscription.now(), findings);
        Optional<Kind.Consequence> consequence = kind.consequence(subscription, closed);
        requests.update(consequence
                .map(follows ->
                        closed.closed(outcome, subscription.now(), findings.with(follows.name(), follows.value())))
                .orElse(closed));
        Phrase text = Phrase.lines(outcomeInWords(open, closed, words));
        kind.payout(subscription, closed).ifPresent(payout -> payouts.grant(closed, payout));
        if (outcome == Request.State.RESOLVED) {
            kind.fulfil(subscription, closed);
            watch.lookSoonAt(subscription.household().customerIds());
        }
        note(open, History.Step.valueOf(outcome.name()), text);
    }

    /** What the subscriber is told when the request is closed like this. */
    static List<Phrase> outcomeInWords(OpenCase open, Request closed, List<Phrase> words) {
        List<Phrase> text = new ArrayList<>(words);
        open.kind().consequence(open.subscription(), closed).ifPresent(follows -> text.add(follows.text()));
        open.kind()
                .payout(open.subscription(), closed)
                .ifPresent(payout -> text.add(Phrase.of("request.granted", payout.label(), payout.amount())));
        if (closed.state() == Request.State.REJECTED) {
            text.add(Phrase.of("request.appeal"));
        }
        return text;
    }

    /** False, with nothing done, for a repeat of the last step. */
    private boolean note(OpenCase open, History.Step step, Phrase text) {
        Request request = open.request();
        if (history.endsWith(request, open.subscription().now(), step, text)) {
            return false;
        }
        history.add(request, open.subscription().now(), step, text);
        audit.record(Action.REQUEST_HANDLED, request.customerId(), Names.code(step) + " " + request.reference());
        if (step != History.Step.REPLIED) {
            Phrase subject = Phrase.of("request.news.subject", request.title(), request.reference());
            notices.tellOn(
                    open.subscription().today(),
                    List.of(open.subscription().customer()),
                    References.next('N'),
                    subject,
                    Phrase.of("request.news", subject, Phrase.of("step", step), text));
        }
        return true;
    }
}
