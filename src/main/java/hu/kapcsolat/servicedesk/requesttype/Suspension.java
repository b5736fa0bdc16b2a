package hu.kapcsolat.servicedesk.requesttype;

import hu.kapcsolat.customer.contract.Contract;
import hu.kapcsolat.customer.contract.ContractChanges;
import hu.kapcsolat.customer.contract.HoldType;
import hu.kapcsolat.customer.directory.PortalChange;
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

    Suspension(ServiceFees fees) {
        this.fees = fees;
    }

    /** An open-ended one is given its last day when it is filed. */
    record Details(LocalDate firstDay, LocalDate lastDay, boolean openEnded, boolean death) {

        static Details of(ServiceRequest request) {
            return request.details().as(Details.class);
        }

        boolean endsContract() {
            return SuspensionTerms.endsContract(firstDay, lastDay);
        }

        Optional<LocalDate> laterTermEnd(Subscription subscription) {
            long days = ChronoUnit.DAYS.between(firstDay, lastDay) + 1;
            return endsContract()
                    ? Optional.empty()
                    : subscription.termEndOn(firstDay).map(end -> end.plusDays(days));
        }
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
        Details asked = typed.as(Details.class);
        LocalDate first = asked.firstDay();
        if (asked.openEnded()) {
            // After a death, six months without word from an heir end the contract (8.7).
            asked = new Details(
                    first,
                    asked.death()
                            ? SuspensionTerms.longest(first)
                            : SuspensionTerms.lastDayIfOpen(subscription.customer(), first),
                    true,
                    asked.death());
        } else if (!typed.has("last_day")) {
            errors.reject("last_day", Phrase.of("suspension.error.no-end"));
            return typed;
        }
        LocalDate last = asked.lastDay();
        SuspensionTerms.objection(subscription.customer(), first, last)
                .ifPresent(why -> errors.reject("last_day", why));
        Contract contract = subscription.contract();
        if (contract.endedBefore(first)) {
            errors.reject("first_day", Phrase.of("suspension.error.ended"));
        }
        if (asked.laterTermEnd(subscription)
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
        return asked.death()
                ? typed.with(asked).with(new ServiceFees.Agreed(0L))
                : fees.fixIn(typed.with(asked), Fee.SUSPENSION);
    }

    @Override
    public Deadline deadline(Subscription subscription, Answers details) {
        return Deadline.endOf(details.as(Details.class).firstDay());
    }

    @Override
    public List<Phrase> notes(Subscription subscription, ServiceRequest request) {
        Details details = Details.of(request);
        List<Phrase> notes = new ArrayList<>(
                List.of(details.death() ? Phrase.of("suspension.death") : fees.inWords(request, Fee.SUSPENSION)));
        if (details.openEnded()) {
            notes.add(Phrase.of("suspension.open", details.lastDay()));
        }
        details.laterTermEnd(subscription).ifPresent(end -> notes.add(Phrase.of("suspension.term", end)));
        notes.add(
                details.endsContract()
                        ? Phrase.of("suspension.ends", details.lastDay())
                        : Phrase.of("suspension.six-months"));
        return notes;
    }

    @Override
    public Optional<ContractScenario> scenario(Answers details) {
        Details asked = details.as(Details.class);
        return Optional.of(SuspensionTerms.scenario(asked.firstDay(), asked.lastDay()));
    }

    @Override
    public List<PortalChange> effects(Subscription subscription, ServiceRequest request) {
        Details details = Details.of(request);
        ContractChanges changes = subscription.changes();
        List<PortalChange> effects = new ArrayList<>(List.of(changes.suspend(details.firstDay(), details.lastDay())));
        details.laterTermEnd(subscription)
                .ifPresent(end -> effects.addAll(changes.moveTermEnd(details.firstDay(), end)));
        if (details.endsContract()) {
            effects.addAll(changes.end(details.lastDay()));
        }
        return effects;
    }
}
