package hu.kapcsolat.servicedesk.request;

import hu.kapcsolat.platform.form.Answers;
import hu.kapcsolat.platform.i18n.Phrase;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * What comes of closing a request: the review shows it, and the closing carries it out.
 *
 * @param text what the subscriber is told
 */
record RequestOutcome(
        ServiceRequest closed, Optional<Payout> payout, Optional<WaitingPayout> waiting, List<Phrase> text) {
    private static final int APPEAL_DAYS = 15;

    /** Works out the outcome. The words are what staff said; the consequence and the payout are added to them. */
    static RequestOutcome of(OpenRequest open, RequestState state, Answers findings, List<Phrase> words) {
        Subscription subscription = open.subscription();
        ServiceRequest closed = open.request()
                .closed(state, subscription.now(), open.request().findings().plus(findings));
        Optional<RequestType.Consequence> consequence = open.type().consequence(subscription, closed);
        Optional<Payout> payout = open.payoutFor(closed);
        List<Phrase> text = new ArrayList<>(words);
        consequence.map(RequestType.Consequence::text).ifPresent(text::add);
        payout.ifPresent(owed -> text.add(Phrase.of("request.granted", owed.label(), owed.amount())));
        Optional<WaitingPayout> waiting = open.type().waitingPayout(subscription, closed);
        waiting.ifPresent(owed -> text.add(Phrase.of("request.to-follow", owed.sum())));
        if (state == RequestState.REJECTED) {
            text.add(Phrase.of(
                    "request.appeal", APPEAL_DAYS, subscription.today().plusDays(APPEAL_DAYS)));
        }
        return new RequestOutcome(
                consequence
                        .map(follows -> closed.closed(
                                state, subscription.now(), closed.findings().with(follows.findings())))
                        .orElse(closed),
                payout,
                waiting,
                text);
    }
}
