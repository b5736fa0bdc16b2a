package hu.kapcsolat.servicedesk.requesttype;

import hu.kapcsolat.customer.contract.ContractRepository;
import hu.kapcsolat.platform.form.Answers;
import hu.kapcsolat.platform.form.FormErrors;
import hu.kapcsolat.platform.i18n.Phrase;
import hu.kapcsolat.servicedesk.request.ServiceRequest;
import hu.kapcsolat.servicedesk.request.Subscription;
import java.util.List;
import java.util.Optional;
import org.springframework.core.annotation.Order;
import org.springframework.stereotype.Component;

/** Takes back an accepted cancellation before its last day. */
@Component
@Order(0)
class Revocation extends AbstractImmediate {
    private final ContractRepository contracts;

    Revocation(ContractRepository contracts) {
        this.contracts = contracts;
    }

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
        return answers.with("cancellation", cancellation.reference())
                .with("last_day", cancellation.details().day("last_day"));
    }

    @Override
    public List<Phrase> notes(Subscription subscription, ServiceRequest request) {
        return List.of(Phrase.of("revocation.promise", request.details().day("last_day")));
    }

    @Override
    public void fulfil(Subscription subscription, ServiceRequest request) {
        contracts.keepInForce(subscription.contract());
    }

    /** Only the subscriber's own notice can be taken back, and not an end that the operator has set. */
    private static Optional<ServiceRequest> cancellation(Subscription subscription) {
        return subscription
                .resolved(Cancellation.CODE)
                .filter(request -> request.details()
                                .day("last_day")
                                .equals(subscription.contract().endedOn())
                        && subscription.today().isBefore(request.details().day("last_day")))
                .findFirst();
    }
}
