package hu.kapcsolat.servicedesk.request;

import static java.util.Objects.requireNonNull;

import hu.kapcsolat.platform.time.Dates;
import java.time.LocalDate;
import java.util.Optional;

/**
 * The chance to reopen a resolved request: through which day it lasts, and the deadline that the request would get now.
 */
record Reopening(LocalDate lastDay, Deadline deadline) {
    private static final int DAYS = 14;

    static Optional<Reopening> of(ServiceRequest request, RequestType type, Subscription subscription) {
        if (request.state() != RequestState.RESOLVED || (!type.isRepeatable() && isSuperseded(request, subscription))) {
            return Optional.empty();
        }
        LocalDate lastDay = Dates.inBudapest(requireNonNull(request.closedAt())).plusDays(DAYS);
        return subscription.today().isAfter(lastDay)
                ? Optional.empty()
                : type.deadlineIfReopened(subscription, request).map(deadline -> new Reopening(lastDay, deadline));
    }

    /** Billing would carry the request out again when it closed, and so undo a later one like it. */
    private static boolean isSuperseded(ServiceRequest request, Subscription subscription) {
        return subscription.hasOpen(request.type())
                || subscription
                        .resolved(request.type())
                        .findFirst()
                        .filter(latest -> !latest.reference().equals(request.reference()))
                        .isPresent();
    }
}
