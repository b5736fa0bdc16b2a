package hu.kapcsolat.request;

import hu.kapcsolat.audit.Action;
import hu.kapcsolat.audit.Audit;
import hu.kapcsolat.customer.Contract;
import hu.kapcsolat.notification.Mailer;
import hu.kapcsolat.notification.Notices;
import hu.kapcsolat.platform.Phrase;
import hu.kapcsolat.platform.References;
import hu.kapcsolat.platform.Today;
import hu.kapcsolat.platform.form.Answers;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.springframework.stereotype.Component;

/** Brings requests into being, each once. Callers hold the customer's lock. */
@Component
public class Filing {
    private static final int MOST_OPEN = 10;

    private final RequestRepository requests;
    private final History history;
    private final Mailer mailer;
    private final Notices notices;
    private final Audit audit;
    private final Today today;

    Filing(RequestRepository requests, History history, Mailer mailer, Notices notices, Audit audit, Today today) {
        this.requests = requests;
        this.history = history;
        this.mailer = mailer;
        this.notices = notices;
        this.audit = audit;
        this.today = today;
    }

    /** Files what the subscriber asked for, and confirms it by mail. */
    public Request file(Kind kind, Subscription subscription, Answers details, String reference) {
        Request request = draft(kind, subscription, details, reference);
        Phrase asked = Phrase.lines(kind.form(subscription).inWords(details));
        add(request, History.Step.FILED, asked);
        mailer.send(List.of(Mailer.Mail.of(
                subscription.customer(),
                Phrase.of(
                        "mail.filed",
                        request.title(),
                        reference,
                        subscription.contract().label(),
                        request.deadline().inWords(),
                        asked))));
        return request;
    }

    /** Opens one on the subscriber's behalf, because the feeds show that something is owed. */
    public Request open(Kind kind, Subscription subscription, Answers details, Phrase why) {
        Request request = draft(kind, subscription, details, References.next('S'));
        add(request, History.Step.OPENED, why);
        notices.tell(
                List.of(subscription.customer()),
                References.next('N'),
                Phrase.of("request.news.subject", request.title(), request.reference()),
                why);
        return request;
    }

    /** Records a change that needed no staff and has been made. */
    public Request record(String customerId, String contractId, String kind, Answers details, Phrase what) {
        Instant now = today.now();
        Request request = new Request(
                References.next('S'),
                customerId,
                contractId,
                kind,
                Request.State.OPEN,
                now,
                new Deadline(now),
                null,
                details,
                Answers.NONE);
        add(request, History.Step.RESOLVED, what);
        requests.update(request.closed(Request.State.RESOLVED, now, Answers.NONE));
        return request;
    }

    static Optional<Phrase> objection(Kind kind, Subscription subscription) {
        if (kind.isRepeatable()
                && subscription.requests().stream().filter(Request::isOpen).count() >= MOST_OPEN) {
            return Optional.of(Phrase.of("request.error.many", MOST_OPEN));
        }
        return !kind.isRepeatable() && subscription.hasOpen(kind.code())
                ? Optional.of(Phrase.of("request.error.open"))
                : kind.objection(subscription);
    }

    static Request draft(Kind kind, Subscription subscription, Answers details, String reference) {
        Contract contract = subscription.contract();
        return new Request(
                reference,
                contract.customerId(),
                contract.id(),
                kind.code(),
                Request.State.OPEN,
                subscription.now(),
                kind.deadline(subscription, details),
                null,
                details,
                Answers.NONE);
    }

    private void add(Request request, History.Step step, Phrase text) {
        requests.add(request);
        history.add(request, request.filedAt(), step, text);
        audit.record(Action.REQUEST_FILED, request.customerId(), request.kind() + " " + request.reference());
    }
}
