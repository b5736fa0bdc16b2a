package hu.kapcsolat.servicedesk.requesttype;

import hu.kapcsolat.platform.form.Field;
import hu.kapcsolat.platform.form.Form;
import hu.kapcsolat.platform.i18n.Phrase;
import hu.kapcsolat.servicedesk.request.ServiceRequest;
import hu.kapcsolat.servicedesk.request.Subscription;
import java.time.LocalDate;
import java.util.List;
import org.springframework.core.annotation.Order;
import org.springframework.stereotype.Component;

/** The report that a fault which could not be repaired is gone, and its monthly reduction with it. */
@Component
@Order(9)
class FaultMended extends AbstractImmediate {
    static final String CODE = "mended";

    record Details(LocalDate mendedOn) {

        static Details of(ServiceRequest request) {
            return request.details().as(Details.class);
        }
    }

    @Override
    public String code() {
        return CODE;
    }

    @Override
    public boolean isOfferedFor(Subscription subscription) {
        return subscription.inForce() && FeeReduction.lasting(subscription).isPresent();
    }

    @Override
    public Form form(Subscription subscription) {
        return Form.of(Field.date(
                        "mended_on",
                        FeeReduction.lasting(subscription).orElseThrow().filedOn(),
                        subscription.today())
                .showing(subscription.today()));
    }

    @Override
    public List<Phrase> notes(Subscription subscription, ServiceRequest request) {
        return List.of(Phrase.of("mended.promise", Details.of(request).mendedOn()));
    }
}
