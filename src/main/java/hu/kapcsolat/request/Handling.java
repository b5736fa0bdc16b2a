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

    public void close(OpenCase open, Request.State state, Answers findings, List<Phrase> words) {
        Outcome outcome = Outcome.of(open, state, findings, words);
        requests.update(outcome.closed());
        outcome.payout().ifPresent(payout -> payouts.grant(outcome.closed(), payout));
        if (state == Request.State.RESOLVED) {
            open.kind().fulfil(open.subscription(), outcome.closed());
            watch.lookSoonAt(open.subscription().household().customerIds());
        }
        note(open, History.Step.valueOf(state.name()), Phrase.lines(outcome.text()));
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
