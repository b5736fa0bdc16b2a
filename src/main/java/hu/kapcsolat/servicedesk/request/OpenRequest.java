package hu.kapcsolat.servicedesk.request;

import java.util.Optional;

/** An open request with its type's rules and its contract. */
public record OpenRequest(ServiceRequest request, RequestType type, Subscription subscription) {

    /** This finding holds what the request had paid when it was reopened. */
    static final String PAID_BEFORE = "paid_before";

    Optional<Payout> payoutSoFar() {
        return payoutFor(request);
    }

    /** Returns what the request owes in the state given. A credit settles a bill, and so stays one after the contract's end. */
    Optional<Payout> payoutFor(ServiceRequest state) {
        long paid = state.findings().has(PAID_BEFORE) ? state.findings().number(PAID_BEFORE) : 0;
        return type.payout(subscription, state)
                .flatMap(owed -> owed.less(owed.type() == PayoutType.PENALTY ? paid : 0))
                .map(owed -> owed.type() != PayoutType.CREDIT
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
