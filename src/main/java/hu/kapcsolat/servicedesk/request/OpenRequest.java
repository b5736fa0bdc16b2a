package hu.kapcsolat.servicedesk.request;

import java.util.Optional;

/** An open request with its kind's rules and its contract. */
public record OpenRequest(ServiceRequest request, RequestType kind, Subscription subscription) {
    Optional<Payout> payoutSoFar() {
        return kind.payout(subscription, request);
    }

    /** Once something is owed, only staff close it, so that the subscriber cannot give the money up by mistake. */
    boolean mayBeWithdrawn() {
        return !request.deadline().isMissedAt(subscription.now())
                || (payoutSoFar().isEmpty()
                        && kind.findings(subscription, request).fields().isEmpty());
    }
}
