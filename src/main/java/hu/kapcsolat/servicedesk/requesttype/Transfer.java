package hu.kapcsolat.servicedesk.requesttype;

import hu.kapcsolat.platform.form.Answers;
import hu.kapcsolat.platform.form.Field;
import hu.kapcsolat.platform.form.Form;
import hu.kapcsolat.platform.form.FormErrors;
import hu.kapcsolat.platform.i18n.Phrase;
import hu.kapcsolat.servicedesk.request.Subscription;
import hu.kapcsolat.servicedesk.whatif.ContractScenario;
import java.util.Optional;
import org.springframework.core.annotation.Order;
import org.springframework.stereotype.Component;

/**
 * A request to hand a contract over to somebody else (8.6). It takes effect through billing, which ends this contract
 * and starts the new holder's.
 */
@Component
@Order(7)
class Transfer extends AbstractPaidChange {
    static final String CODE = "transfer";
    private static final int DAYS = 15;

    Transfer(ServiceFees fees) {
        super(fees.transfer(), DAYS, Relocation.CODE);
    }

    @Override
    public String code() {
        return CODE;
    }

    @Override
    public boolean isOfferedFor(Subscription subscription) {
        return subscription.inForce();
    }

    @Override
    public Form form(Subscription subscription) {
        return Form.of(Field.text("new_holder", 200), Field.text("new_holder_contact", 200), Field.checkbox("agreed"));
    }

    @Override
    public Optional<ContractScenario> scenario(Answers details) {
        return Optional.of(new ContractScenario.Cancel(details.day("expected_on")));
    }

    @Override
    public Answers accept(Subscription subscription, Answers answers, FormErrors errors) {
        return super.accept(subscription, answers, errors)
                .with("expected_on", subscription.today().plusDays(DAYS));
    }

    @Override
    Optional<Phrase> obstacle(Subscription subscription) {
        return subscription.household().contractsOf(subscription.customer().id()).stream()
                .flatMap(contract -> contract.holds().stream())
                .filter(hold -> (hold.isDebt() || hold.isRestrictionForDebt()) && hold.covers(subscription.today()))
                .findAny()
                .map(hold -> Phrase.of("transfer.error.debt"));
    }
}
