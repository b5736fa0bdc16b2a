package hu.kapcsolat.servicedesk.requesttype;

import hu.kapcsolat.customer.contract.Contract;
import hu.kapcsolat.customer.contract.ContractRepository;
import hu.kapcsolat.customer.contract.Hold;
import hu.kapcsolat.platform.form.Answers;
import hu.kapcsolat.platform.form.Field;
import hu.kapcsolat.platform.form.Form;
import hu.kapcsolat.platform.form.FormErrors;
import hu.kapcsolat.platform.i18n.Phrase;
import hu.kapcsolat.servicedesk.request.ServiceRequest;
import hu.kapcsolat.servicedesk.request.Subscription;
import hu.kapcsolat.servicedesk.whatif.SuspensionTerms;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.springframework.core.annotation.Order;
import org.springframework.stereotype.Component;

/**
 * Ends a requested suspension early, or calls off one that has not begun (9.4). A fixed term gets back the days that
 * are no longer suspended.
 */
@Component
@Order(0)
class Resumption extends AbstractImmediate {
    private final ContractRepository contracts;

    Resumption(ContractRepository contracts) {
        this.contracts = contracts;
    }

    @Override
    public String code() {
        return "resumption";
    }

    @Override
    public boolean isOfferedFor(Subscription subscription) {
        return suspension(subscription).isPresent();
    }

    @Override
    public Form form(Subscription subscription) {
        Hold hold = suspension(subscription).orElseThrow();
        LocalDate first = earliestEnd(subscription, hold);
        return hasBegun(subscription, hold)
                ? Form.of(Field.date(
                                "last_day",
                                first,
                                hold.until() == null
                                        ? first.plusYears(1)
                                        : hold.until().minusDays(1))
                        .showing(first))
                : Form.of();
    }

    @Override
    public Answers accept(Subscription subscription, Answers answers, FormErrors errors) {
        return answers.with("first_day", suspension(subscription).orElseThrow().from());
    }

    @Override
    public List<Phrase> notes(Subscription subscription, ServiceRequest request) {
        Answers details = request.details();
        return List.of(
                details.has("last_day")
                        ? Phrase.of(
                                "resumption.promise", details.day("last_day").plusDays(1))
                        : Phrase.of("resumption.called-off", details.day("first_day")));
    }

    @Override
    public void fulfil(Subscription subscription, ServiceRequest request) {
        Contract contract = subscription.contract();
        Hold hold = suspension(subscription).orElseThrow();
        LocalDate last = request.details().has("last_day")
                ? request.details().day("last_day")
                : hold.from().minusDays(1);
        if (last.isBefore(hold.from())) {
            contracts.callOffSuspension(contract, hold.from());
        } else {
            contracts.suspend(contract, hold.from(), last);
        }
        // What billing has suspended, billing has also followed up, so only the portal's own doing is taken back.
        if (hold.until() != null
                && subscription
                        .resolved(Suspension.CODE)
                        .anyMatch(asked -> asked.details().day("first_day").equals(hold.from()))) {
            boolean endedContract = SuspensionTerms.endsContract(hold.from(), hold.until());
            if (endedContract && hold.until().equals(contract.endedOn())) {
                contracts.keepInForce(contract);
            }
            long days = ChronoUnit.DAYS.between(endedContract ? hold.from().minusDays(1) : hold.until(), last);
            subscription
                    .termEndOn(hold.from())
                    .ifPresent(end -> contracts.moveTermEnd(
                            contract, contract.planOn(hold.from()).orElseThrow(), end.plusDays(days)));
        }
    }

    private static Optional<Hold> suspension(Subscription subscription) {
        return subscription.contract().holds().stream()
                .filter(hold -> subscription.inForce()
                        && hold.isRequestedSuspension()
                        && (!hasBegun(subscription, hold)
                                || hold.until() == null
                                || hold.until().isAfter(earliestEnd(subscription, hold))))
                .findFirst();
    }

    private static boolean hasBegun(Subscription subscription, Hold hold) {
        return !hold.from().isAfter(subscription.today());
    }

    private static LocalDate earliestEnd(Subscription subscription, Hold hold) {
        return Collections.max(List.of(subscription.today(), SuspensionTerms.shortest(hold.from())));
    }
}
