package hu.kapcsolat.servicedesk.requesttype;

import hu.kapcsolat.customer.directory.PortalChange;
import hu.kapcsolat.platform.form.Answers;
import hu.kapcsolat.platform.form.Field;
import hu.kapcsolat.platform.form.Form;
import hu.kapcsolat.platform.i18n.Phrase;
import hu.kapcsolat.servicedesk.request.Deadline;
import hu.kapcsolat.servicedesk.request.RequestType;
import hu.kapcsolat.servicedesk.request.ServiceRequest;
import hu.kapcsolat.servicedesk.request.Subscription;
import java.util.List;
import java.util.Optional;
import org.springframework.core.annotation.Order;
import org.springframework.stereotype.Component;

/** A withdrawal from a contract before its service has begun (4.2.2.3). What was paid comes back within 30 days. */
@Component
@Order(0)
class OrderWithdrawal implements RequestType {
    private static final int WORKING_DAYS = 8;
    private static final int REFUND_DAYS = 30;

    private final WorkingDayCalendar workingDays;

    OrderWithdrawal(WorkingDayCalendar workingDays) {
        this.workingDays = workingDays;
    }

    @Override
    public String code() {
        return "withdrawal";
    }

    @Override
    public boolean isOfferedFor(Subscription subscription) {
        return !subscription.contract().begunBy(subscription.today())
                && !subscription.contract().endedBy(subscription.today());
    }

    /** Where billing has sent no order date, staff judge whether it is in time. */
    @Override
    public Optional<Phrase> objection(Subscription subscription) {
        return Optional.ofNullable(subscription.contract().orderedOn())
                .map(ordered -> workingDays.after(ordered, WORKING_DAYS))
                .filter(subscription.today()::isAfter)
                .map(last -> Phrase.of("withdrawal.error.late", WORKING_DAYS, last));
    }

    @Override
    public Form form(Subscription subscription) {
        return Form.of(Field.textarea("message").optional());
    }

    @Override
    public Deadline deadline(Subscription subscription, Answers details) {
        return Deadline.endOf(subscription.today().plusDays(REFUND_DAYS));
    }

    @Override
    public List<Phrase> notes(Subscription subscription, ServiceRequest request) {
        return List.of(Phrase.of("withdrawal.promise", REFUND_DAYS));
    }

    @Override
    public List<PortalChange> effects(Subscription subscription, ServiceRequest request) {
        return subscription.changes().end(request.filedOn());
    }
}
