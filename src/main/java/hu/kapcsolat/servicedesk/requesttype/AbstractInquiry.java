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

/** What disputes and complaints share (13.1). Each is answered in 30 days, or later with notice. */
abstract class AbstractInquiry implements RequestType {
    private static final int DAYS = 30;

    @Override
    public boolean isRepeatable() {
        return true;
    }

    @Override
    public Deadline deadline(Subscription subscription, Answers details) {
        return Deadline.endOf(subscription.today().plusDays(DAYS));
    }

    @Override
    public Optional<RequestType.Extension> extension(Subscription subscription, ServiceRequest request) {
        LocalDate from = Collections.max(List.of(request.deadline().day(), subscription.today()));
        return Optional.of(
                RequestType.Extension.toDay(Field.date("new_deadline", from.plusDays(1), from.plusDays(DAYS))));
    }

    /** Whatever was overlooked gets a whole inquiry of its own. */
    @Override
    public Optional<Deadline> deadlineIfReopened(Subscription subscription, ServiceRequest resolved) {
        return Optional.of(deadline(subscription, resolved.details()));
    }
}
