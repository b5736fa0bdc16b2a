package hu.kapcsolat.servicedesk.requesttype;

import hu.kapcsolat.customer.contract.Contract;
import hu.kapcsolat.customer.contract.ContractRepository;
import hu.kapcsolat.customer.contract.HoldType;
import hu.kapcsolat.platform.form.Answers;
import hu.kapcsolat.platform.form.Field;
import hu.kapcsolat.platform.form.Form;
import hu.kapcsolat.platform.form.FormErrors;
import hu.kapcsolat.platform.i18n.Phrase;
import hu.kapcsolat.servicedesk.request.Deadline;
import hu.kapcsolat.servicedesk.request.Fee;
import hu.kapcsolat.servicedesk.request.RequestType;
import hu.kapcsolat.servicedesk.request.ServiceFees;
import hu.kapcsolat.servicedesk.request.ServiceRequest;
import hu.kapcsolat.servicedesk.request.Subscription;
import hu.kapcsolat.servicedesk.whatif.ContractScenario;
import hu.kapcsolat.servicedesk.whatif.SuspensionTerms;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.springframework.core.annotation.Order;
import org.springframework.stereotype.Component;

/** A request to pause a contract (9.4). */
@Component
@Order(5)
class Suspension implements RequestType {
    static final String CODE = "suspension";

    private final ServiceFees fees;
    private final ContractRepository contracts;

    Suspension(ServiceFees fees, ContractRepository contracts) {
        this.fees = fees;
        this.contracts = contracts;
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
        LocalDate tomorrow = subscription.today().plusDays(1);
        Form form = Form.of(
                Field.date("first_day", tomorrow, tomorrow.plusYears(1)).showing(tomorrow),
                Field.date("last_day", tomorrow, tomorrow.plusYears(2))
                        .showing(SuspensionTerms.lastDay(tomorrow, 1))
                        .optional(),
                Field.checkbox("open_ended").optional());
        return subscription.customer().isBusiness()
                ? form
                : form.and(Field.checkbox("death").optional());
    }

    @Override
    public Answers accept(Subscription subscription, Answers typed, FormErrors errors) {
        LocalDate first = typed.day("first_day");
        // After a death, six months without word from an heir end the contract (8.7).
        Answers answers = !typed.has("open_ended")
                ? typed
                : typed.with(
                        "last_day",
                        typed.has("death")
                                ? SuspensionTerms.longest(first)
                                : SuspensionTerms.lastDayIfOpen(subscription.customer(), first));
        if (!answers.has("last_day")) {
            errors.reject("last_day", Phrase.of("suspension.error.no-end"));
            return answers;
        }
        LocalDate last = answers.day("last_day");
        SuspensionTerms.objection(subscription.customer(), first, last)
                .ifPresent(why -> errors.reject("last_day", why));
        Contract contract = subscription.contract();
        if (contract.endedBefore(first)) {
            errors.reject("first_day", Phrase.of("suspension.error.ended"));
        }
        if (laterTermEnd(subscription, answers)
                .filter(end -> subscription.hasOpen(Cancellation.CODE) || contract.endedBefore(end))
                .isPresent()) {
            errors.reject("first_day", Phrase.of("suspension.error.cancelled"));
        }
        // A suspension that carried straight on from another would get round the longest length.
        if (contract.holds().stream()
                .anyMatch(hold ->
                        hold.type() == HoldType.SUSPENDED && hold.overlaps(first.minusDays(1), last.plusDays(1)))) {
            errors.reject("first_day", Phrase.of("suspension.error.overlap"));
        }
        return answers.has("death") ? answers.with("fee", 0) : fees.fixIn(answers, Fee.SUSPENSION);
    }

    @Override
    public Deadline deadline(Subscription subscription, Answers details) {
        return Deadline.endOf(details.day("first_day"));
    }

    @Override
    public List<Phrase> notes(Subscription subscription, ServiceRequest request) {
        Answers details = request.details();
        List<Phrase> notes = new ArrayList<>(
                List.of(details.has("death") ? Phrase.of("suspension.death") : fees.inWords(request, Fee.SUSPENSION)));
        if (details.has("open_ended")) {
            notes.add(Phrase.of("suspension.open", details.day("last_day")));
        }
        laterTermEnd(subscription, details).ifPresent(end -> notes.add(Phrase.of("suspension.term", end)));
        notes.add(
                endsContract(details)
                        ? Phrase.of("suspension.ends", details.day("last_day"))
                        : Phrase.of("suspension.six-months"));
        return notes;
    }

    @Override
    public Optional<ContractScenario> scenario(Answers details) {
        return Optional.of(SuspensionTerms.scenario(details.day("first_day"), details.day("last_day")));
    }

    @Override
    public void fulfil(Subscription subscription, ServiceRequest request) {
        Answers details = request.details();
        Contract contract = subscription.contract();
        contracts.suspend(contract, details.day("first_day"), details.day("last_day"));
        laterTermEnd(subscription, details)
                .ifPresent(end -> contracts.moveTermEnd(
                        contract, contract.planOn(details.day("first_day")).orElseThrow(), end));
        if (endsContract(details)) {
            contracts.end(contract, details.day("last_day"));
        }
    }

    private static Optional<LocalDate> laterTermEnd(Subscription subscription, Answers details) {
        return subscription
                .termEndOn(details.day("first_day"))
                .filter(end -> !endsContract(details))
                .map(end -> end.plusDays(days(details)));
    }

    private static boolean endsContract(Answers details) {
        return SuspensionTerms.endsContract(details.day("first_day"), details.day("last_day"));
    }

    private static long days(Answers details) {
        return ChronoUnit.DAYS.between(details.day("first_day"), details.day("last_day")) + 1;
    }
}
