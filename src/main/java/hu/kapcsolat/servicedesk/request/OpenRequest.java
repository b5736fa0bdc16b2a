package hu.kapcsolat.servicedesk.request;

import java.util.Optional;

/** An open request with its type's rules and its contract. */
public record OpenRequest(ServiceRequest request, RequestType type, Subscription subscription) {
    Optional<Payout> payoutSoFar() {
        return type.payout(subscription, request);
    }

    /** Once something is owed, only staff close it, so that the subscriber cannot give the money up by mistake. */
    boolean mayBeWithdrawn() {
        return !request.deadline().isMissedAt(subscription.now())
                || (payoutSoFar().isEmpty()
                        && type.findings(subscription, request).fields().isEmpty());
    }
}
