package hu.kapcsolat.servicedesk.requesttype;

import hu.kapcsolat.customer.directory.PortalChange;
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

    PlanMove(PriceList priceList) {
        this.priceList = priceList;
    }

    /** The fee and the day are those of its filing. */
    record Details(String plan, BigDecimal monthlyFee, LocalDate expectedOn) {

        ContractScenario from(LocalDate day) {
            return new ContractScenario.ChangePlan(day, plan, monthlyFee);
        }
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
                .filter(price -> price.plan().equals(answers.as(Details.class).plan()))
                .findFirst()
                .orElseThrow();
        return answers.with(new Details(
                chosen.plan(), chosen.monthlyFee(), subscription.today().plusDays(DAYS)));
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
        Details move = details.as(Details.class);
        return Optional.of(move.from(move.expectedOn()));
    }

    @Override
    public Optional<Consequence> consequence(Subscription subscription, ServiceRequest closed) {
        return closed.state() != RequestState.RESOLVED
                ? Optional.empty()
                : Optional.of(new Consequence(
                        new Completion(subscription.today()),
                        Phrase.of(
                                "plan.done", closed.details().as(Details.class).plan(), subscription.today())));
    }

    @Override
    public List<PortalChange> effects(Subscription subscription, ServiceRequest request) {
        return subscription
                .changes()
                .takePlansOf(request.details()
                        .as(Details.class)
                        .from(subscription.today())
                        .applyTo(subscription.contract()));
    }

    private List<PlanPrice> prices(Subscription subscription) {
        return priceList.alternativesTo(subscription.contract(), subscription.customer(), subscription.today());
    }
}
