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
        if (request.state() != RequestState.RESOLVED || (!type.isRepeatable() && subscription.hasOpen(type.code()))) {
            return Optional.empty();
        }
        LocalDate lastDay = Dates.inBudapest(requireNonNull(request.closedAt())).plusDays(DAYS);
        return subscription.today().isAfter(lastDay)
                ? Optional.empty()
                : type.deadlineIfReopened(subscription, request).map(deadline -> new Reopening(lastDay, deadline));
    }
}
