package hu.kapcsolat.servicedesk.requesttype;

import hu.kapcsolat.customer.directory.PortalChange;
import hu.kapcsolat.platform.form.Answers;
import hu.kapcsolat.platform.form.FormErrors;
import hu.kapcsolat.platform.i18n.Phrase;
import hu.kapcsolat.servicedesk.request.ServiceRequest;
import hu.kapcsolat.servicedesk.request.Subscription;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import org.springframework.core.annotation.Order;
import org.springframework.stereotype.Component;

/** Takes back an accepted cancellation before its last day. */
@Component
@Order(0)
class Revocation extends AbstractImmediate {

    /** These are the cancellation's reference and its day. */
    record Details(String cancellation, LocalDate lastDay) {}

    @Override
    public String code() {
        return "revocation";
    }

    @Override
    public boolean isOfferedFor(Subscription subscription) {
        return cancellation(subscription).isPresent();
    }

    @Override
    public Answers accept(Subscription subscription, Answers answers, FormErrors errors) {
        ServiceRequest cancellation = cancellation(subscription).orElseThrow();
        return answers.with(new Details(
                cancellation.reference(), Cancellation.Details.of(cancellation).lastDay()));
    }

    @Override
    public List<Phrase> notes(Subscription subscription, ServiceRequest request) {
        return List.of(Phrase.of(
                "revocation.promise", request.details().as(Details.class).lastDay()));
    }

    @Override
    public List<PortalChange> effects(Subscription subscription, ServiceRequest request) {
        return List.of(subscription.changes().keepInForce());
    }

    /** Only the subscriber's own notice can be taken back, and not an end that the operator has set. */
    private static Optional<ServiceRequest> cancellation(Subscription subscription) {
        return subscription
                .resolved(Cancellation.CODE)
                .filter(request -> Cancellation.Details.of(request)
                                .lastDay()
                                .equals(subscription.contract().endedOn())
                        && subscription
                                .today()
                                .isBefore(Cancellation.Details.of(request).lastDay()))
                .findFirst();
    }
}
