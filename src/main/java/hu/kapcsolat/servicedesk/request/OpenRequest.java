package hu.kapcsolat.servicedesk.request;

import static java.util.Objects.requireNonNullElse;

import hu.kapcsolat.platform.money.Forints;
import java.util.Optional;

/** An open request with its type's rules and its contract. */
public record OpenRequest(ServiceRequest request, RequestType type, Subscription subscription) {

    Optional<Payout> payoutSoFar() {
        return payoutFor(request);
    }

    /** Returns what the request owes in the state given. A credit settles a bill, and so stays one after the contract's end. */
    Optional<Payout> payoutFor(ServiceRequest state) {
        Forints paid = new Forints(requireNonNullElse(state.reopened().paidBefore(), 0L));
        return type.payout(subscription, state)
                .flatMap(owed -> owed.less(owed.type() == PayoutType.PENALTY ? paid : Forints.NONE))
                .map(owed -> owed.type() != PayoutType.CREDIT
                                && owed.type() != PayoutType.OFFSET
                                && subscription.contract().endedBy(subscription.today())
                        ? owed.paidOut()
                        : owed);
    }

    /** Once something is owed, only staff close it, so that the subscriber cannot give the money up by mistake. */
    boolean mayBeWithdrawn() {
        return !request.deadline().isMissedAt(subscription.now())
                || (payoutSoFar().isEmpty()
                        && type.findings(subscription, request).fields().isEmpty());
    }
}
