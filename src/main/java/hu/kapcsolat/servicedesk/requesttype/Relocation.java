package hu.kapcsolat.servicedesk.requesttype;

import hu.kapcsolat.customer.contract.HoldType;
import hu.kapcsolat.customer.directory.Customer;
import hu.kapcsolat.platform.form.Field;
import hu.kapcsolat.platform.form.Form;
import hu.kapcsolat.platform.i18n.Phrase;
import hu.kapcsolat.servicedesk.request.Subscription;
import java.util.Optional;
import org.springframework.core.annotation.Order;
import org.springframework.stereotype.Component;

/** A request to move a service to another address (8.9). */
@Component
@Order(6)
class Relocation extends AbstractPaidChange {
    static final String CODE = "relocation";
    private static final int DAYS = 30;

    Relocation(ServiceFees fees) {
        super(fees.relocation(), DAYS, Transfer.CODE);
    }

    @Override
    public String code() {
        return CODE;
    }

    @Override
    public boolean isOfferedFor(Subscription subscription) {
        return subscription.inForce() && subscription.contract().service().isHome();
    }

    @Override
    public Form form(Subscription subscription) {
        return Form.of(
                Field.text("new_address", Customer.LONGEST_ADDRESS),
                Field.textarea("message").optional());
    }

    @Override
    Optional<Phrase> obstacle(Subscription subscription) {
        return subscription.contract().holds().stream()
                .filter(hold -> hold.type() == HoldType.RESTRICTED && hold.covers(subscription.today()))
                .findAny()
                .map(hold -> Phrase.of("relocation.error.restricted"));
    }
}
