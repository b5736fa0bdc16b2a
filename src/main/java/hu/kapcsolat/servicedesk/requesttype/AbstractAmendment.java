package hu.kapcsolat.servicedesk.requesttype;

import hu.kapcsolat.platform.form.Answers;
import hu.kapcsolat.platform.form.Field;
import hu.kapcsolat.servicedesk.request.Deadline;
import hu.kapcsolat.servicedesk.request.RequestType;
import hu.kapcsolat.servicedesk.request.ServiceRequest;
import hu.kapcsolat.servicedesk.request.Subscription;
import java.time.LocalDate;
import java.util.Collections;
import java.util.List;
import java.util.Optional;

/**
 * What the ordinary amendments of a contract share (8.1). Each is made in 5 days if that can be done, and in 30 at
 * most.
 */
abstract class AbstractAmendment implements RequestType {
    static final int DAYS = 5;
    private static final int MOST_DAYS = 30;

    @Override
    public Deadline deadline(Subscription subscription, Answers details) {
        return Deadline.endOf(subscription.today().plusDays(DAYS));
    }

    @Override
    public Optional<RequestType.Extension> extension(Subscription subscription, ServiceRequest request) {
        LocalDate first = Collections.max(List.of(request.deadline().day().plusDays(1), subscription.today()));
        LocalDate last = request.filedOn().plusDays(MOST_DAYS);
        return first.isAfter(last)
                ? Optional.empty()
                : Optional.of(RequestType.Extension.toDay(Field.date("new_deadline", first, last)));
    }

    @Override
    public Optional<Deadline> deadlineIfReopened(Subscription subscription, ServiceRequest resolved) {
        return Optional.of(deadline(subscription, resolved.details()));
    }

    @Override
    public boolean concernsBilling(ServiceRequest closed, boolean takesEffect) {
        return takesEffect;
    }
}
