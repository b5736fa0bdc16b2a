package hu.kapcsolat.servicedesk.requesttype;

import static java.util.Objects.requireNonNull;

import hu.kapcsolat.customer.directory.PortalChange;
import hu.kapcsolat.platform.form.Answers;
import hu.kapcsolat.platform.form.Field;
import hu.kapcsolat.platform.form.Form;
import hu.kapcsolat.platform.form.FormErrors;
import hu.kapcsolat.platform.i18n.Phrase;
import hu.kapcsolat.servicedesk.price.PlanPrice;
import hu.kapcsolat.servicedesk.price.PriceList;
import hu.kapcsolat.servicedesk.request.Deadline;
import hu.kapcsolat.servicedesk.request.RequestState;
import hu.kapcsolat.servicedesk.request.ServiceRequest;
import hu.kapcsolat.servicedesk.request.Subscription;
import hu.kapcsolat.servicedesk.whatif.ContractScenario;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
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

    /** The fee and the expected day are those of its filing. */
    record Details(
            String plan,
            BigDecimal monthlyFee,
            LocalDate expectedOn,
            @Nullable LocalDate notBefore) {
        static Details of(ServiceRequest request) {
            return request.details().as(Details.class);
        }

        LocalDate earliestFrom(LocalDate day) {
            return notBefore != null && notBefore.isAfter(day) ? notBefore : day;
        }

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
        return Form.of(
                Field.radio(
                        "plan",
                        prices(subscription).stream()
                                .map(price -> new Field.Option(
                                        price.plan(),
                                        Phrase.of("line.plan", price.plan(), Phrase.forints(price.monthlyFee()))))
                                .toList()),
                Field.date(
                                "not_before",
                                subscription.today(),
                                subscription.today().plusYears(1))
                        .optional());
    }

    @Override
    public Answers accept(Subscription subscription, Answers answers, FormErrors errors) {
        Details asked = answers.as(Details.class);
        LocalDate expectedOn = asked.earliestFrom(subscription.today().plusDays(DAYS));
        if (asked.notBefore() != null && subscription.contract().endedBefore(asked.notBefore())) {
            errors.reject("not_before", Phrase.of("suspension.error.ended"));
        }
        PlanPrice chosen = prices(subscription).stream()
                .filter(price -> price.plan().equals(asked.plan()))
                .findFirst()
                .orElseThrow();
        return answers.with(new Details(chosen.plan(), chosen.monthlyFee(), expectedOn, asked.notBefore()));
    }

    @Override
    public Deadline deadline(Subscription subscription, Answers details) {
        return Deadline.endOf(
                details.as(Details.class).earliestFrom(subscription.today().plusDays(DAYS)));
    }

    @Override
    public List<Phrase> notes(Subscription subscription, ServiceRequest request) {
        Details move = Details.of(request);
        List<Phrase> notes = new ArrayList<>(List.of(
                move.notBefore() == null
                        ? Phrase.of("plan.promise")
                        : Phrase.of("plan.promise.dated", move.notBefore())));
        subscription
                .termEndOn(move.earliestFrom(subscription.today()))
                .ifPresent(end -> notes.add(Phrase.of("plan.term", end)));
        move.from(move.expectedOn()).applyTo(subscription.contract()).plans().stream()
                .filter(later -> later.since().isAfter(move.expectedOn())
                        && !later.name().equals(move.plan()))
                .findFirst()
                .ifPresent(later -> notes.add(Phrase.of("plan.later", later.name(), later.since())));
        return notes;
    }

    @Override
    public Optional<ContractScenario> scenario(Answers details) {
        Details move = details.as(Details.class);
        return Optional.of(move.from(move.expectedOn()));
    }

    @Override
    public Optional<Consequence> consequence(Subscription subscription, ServiceRequest closed) {
        LocalDate day = Details.of(closed).earliestFrom(subscription.today());
        return closed.state() != RequestState.RESOLVED || Completion.of(closed).doneOn() != null
                ? Optional.empty()
                : Optional.of(new Consequence(
                        new Completion(day),
                        Phrase.of("plan.done", Details.of(closed).plan(), day)));
    }

    @Override
    public Answers carriedOver(ServiceRequest resolved) {
        return Answers.NONE.with(Completion.of(resolved));
    }

    @Override
    public List<PortalChange> effects(Subscription subscription, ServiceRequest request) {
        return subscription
                .changes()
                .takePlansOf(Details.of(request)
                        .from(requireNonNull(Completion.of(request).doneOn()))
                        .applyTo(subscription.contract()));
    }

    private List<PlanPrice> prices(Subscription subscription) {
        return priceList.alternativesTo(subscription.contract(), subscription.customer(), subscription.today());
    }
}
