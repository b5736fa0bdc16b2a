package hu.kapcsolat.servicedesk.requesttype;

import hu.kapcsolat.platform.form.Answers;
import hu.kapcsolat.platform.form.Field;
import hu.kapcsolat.platform.form.Form;
import hu.kapcsolat.platform.form.FormErrors;
import hu.kapcsolat.platform.i18n.Phrase;
import hu.kapcsolat.servicedesk.request.Fee;
import hu.kapcsolat.servicedesk.request.ServiceFees;
import hu.kapcsolat.servicedesk.request.ServiceRequest;
import hu.kapcsolat.servicedesk.request.Subscription;
import hu.kapcsolat.servicedesk.whatif.ContractScenario;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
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
        super(fees, Fee.TRANSFER, DAYS, Relocation.CODE);
    }

    /** After a death, an heir can take a debt on. */
    record Details(boolean death, LocalDate expectedOn) {}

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
        Form form =
                Form.of(Field.text("new_holder", 200), Field.text("new_holder_contact", 200), Field.checkbox("agreed"));
        return subscription.customer().isBusiness()
                ? form
                : form.and(Field.checkbox("death").optional());
    }

    @Override
    public Optional<ContractScenario> scenario(Answers details) {
        return Optional.of(new ContractScenario.Cancel(details.as(Details.class).expectedOn()));
    }

    @Override
    public Answers accept(Subscription subscription, Answers answers, FormErrors errors) {
        boolean death = answers.as(Details.class).death();
        if (hasDebt(subscription) && !death) {
            errors.reject("death", Phrase.of("transfer.error.debt"));
        }
        return super.accept(subscription, answers, errors)
                .with(new Details(death, subscription.today().plusDays(DAYS)));
    }

    @Override
    public List<Phrase> warnings(Subscription subscription) {
        return hasDebt(subscription) ? List.of(Phrase.of("transfer.debt")) : List.of();
    }

    @Override
    public List<Phrase> notes(Subscription subscription, ServiceRequest request) {
        return Stream.concat(
                        super.notes(subscription, request).stream(),
                        request.details().as(Details.class).death()
                                ? Stream.of(Phrase.of("transfer.death"))
                                : Stream.empty())
                .toList();
    }

    /** An individual's debt is left to the form, because an heir can take it on. */
    @Override
    Optional<Phrase> obstacle(Subscription subscription) {
        return hasDebt(subscription) && subscription.customer().isBusiness()
                ? Optional.of(Phrase.of("transfer.error.debt"))
                : Optional.empty();
    }

    private static boolean hasDebt(Subscription subscription) {
        return subscription.household().contractsOf(subscription.customer().id()).stream()
                .flatMap(contract -> contract.holds().stream())
                .anyMatch(hold -> (hold.isDebt() || hold.isRestrictionForDebt()) && hold.covers(subscription.today()));
    }
}
