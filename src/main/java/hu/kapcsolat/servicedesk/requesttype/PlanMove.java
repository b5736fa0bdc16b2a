package hu.kapcsolat.servicedesk.requesttype;

import hu.kapcsolat.customer.contract.Contract;
import hu.kapcsolat.customer.contract.ContractRepository;
import hu.kapcsolat.platform.form.Answers;
import hu.kapcsolat.platform.form.Field;
import hu.kapcsolat.platform.form.Form;
import hu.kapcsolat.platform.form.FormErrors;
import hu.kapcsolat.platform.i18n.Phrase;
import hu.kapcsolat.servicedesk.price.PlanPrice;
import hu.kapcsolat.servicedesk.price.PriceList;
import hu.kapcsolat.servicedesk.request.RequestState;
import hu.kapcsolat.servicedesk.request.ServiceRequest;
import hu.kapcsolat.servicedesk.request.Subscription;
import hu.kapcsolat.servicedesk.whatif.ContractScenario;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.springframework.core.annotation.Order;
import org.springframework.stereotype.Component;

/**
 * A move to another plan of the price list (8.1). It keeps the price that it was asked at, and the new fee runs from
 * the day that it is made.
 */
@Component
@Order(4)
class PlanMove extends AbstractAmendment {
    private final PriceList priceList;
    private final ContractRepository contracts;

    PlanMove(PriceList priceList, ContractRepository contracts) {
        this.priceList = priceList;
        this.contracts = contracts;
    }

    @Override
    public String code() {
        return "plan";
    }

    @Override
    public boolean isOfferedFor(Subscription subscription) {
        return subscription.inForce() && !prices(subscription).isEmpty();
    }

    @Override
    public Form form(Subscription subscription) {
        return Form.of(Field.radio(
                "plan",
                prices(subscription).stream()
                        .map(price -> new Field.Option(
                                price.plan(), Phrase.of("line.plan", price.plan(), Phrase.forints(price.monthlyFee()))))
                        .toList()));
    }

    @Override
    public Answers accept(Subscription subscription, Answers answers, FormErrors errors) {
        PlanPrice chosen = prices(subscription).stream()
                .filter(price -> answers.is("plan", price.plan()))
                .findFirst()
                .orElseThrow();
        return answers.with("monthly_fee", chosen.monthlyFee())
                .with("expected_on", subscription.today().plusDays(DAYS));
    }

    @Override
    public List<Phrase> notes(Subscription subscription, ServiceRequest request) {
        return Stream.concat(
                        Stream.of(Phrase.of("plan.promise")),
                        subscription.termEndOn(subscription.today()).map(end -> Phrase.of("plan.term", end)).stream())
                .toList();
    }

    @Override
    public Optional<ContractScenario> scenario(Answers details) {
        return Optional.of(move(details, details.day("expected_on")));
    }

    @Override
    public Optional<Consequence> consequence(Subscription subscription, ServiceRequest closed) {
        return closed.state() != RequestState.RESOLVED
                ? Optional.empty()
                : Optional.of(new Consequence(
                        "done_on",
                        subscription.today(),
                        Phrase.of("plan.done", closed.details().text("plan"), subscription.today())));
    }

    @Override
    public void fulfil(Subscription subscription, ServiceRequest request) {
        Contract contract = subscription.contract();
        contracts.savePlans(
                contract, move(request.details(), subscription.today()).applyTo(contract));
    }

    private static ContractScenario move(Answers details, LocalDate from) {
        return new ContractScenario.ChangePlan(from, details.text("plan"), new BigDecimal(details.text("monthly_fee")));
    }

    private List<PlanPrice> prices(Subscription subscription) {
        return priceList.alternativesTo(subscription.contract(), subscription.customer(), subscription.today());
    }
}
