package hu.kapcsolat.servicedesk.requesttype;

import static java.util.Objects.requireNonNullElse;

import hu.kapcsolat.customer.contract.ContractChanges;
import hu.kapcsolat.customer.contract.Hold;
import hu.kapcsolat.customer.directory.PortalChange;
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
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.core.annotation.Order;
import org.springframework.stereotype.Component;

/**
 * Ends a requested suspension early, or calls off one that has not begun (9.4). A fixed term gets back the days that
 * are no longer suspended.
 */
@Component
@Order(0)
class Resumption extends AbstractImmediate {

    /** These are the suspension's days. One that is called off has no last day. */
    record Details(LocalDate firstDay, @Nullable LocalDate lastDay) {

        static Details of(ServiceRequest request) {
            return request.details().as(Details.class);
        }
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
        return answers.with(new Details(suspension(subscription).orElseThrow().from(), null));
    }

    @Override
    public List<Phrase> notes(Subscription subscription, ServiceRequest request) {
        Details details = Details.of(request);
        return List.of(
                details.lastDay() != null
                        ? Phrase.of("resumption.promise", details.lastDay().plusDays(1))
                        : Phrase.of("resumption.called-off", details.firstDay()));
    }

    @Override
    public List<PortalChange> effects(Subscription subscription, ServiceRequest request) {
        ContractChanges changes = subscription.changes();
        Hold hold = suspension(subscription).orElseThrow();
        LocalDate last =
                requireNonNullElse(Details.of(request).lastDay(), hold.from().minusDays(1));
        List<PortalChange> effects = new ArrayList<>(List.of(
                last.isBefore(hold.from())
                        ? changes.callOffSuspension(hold.from())
                        : changes.suspend(hold.from(), last)));
        // What billing has suspended, billing has also followed up, so only the portal's own doing is taken back.
        if (hold.until() != null
                && subscription
                        .resolved(Suspension.CODE)
                        .anyMatch(
                                asked -> Suspension.Details.of(asked).firstDay().equals(hold.from()))) {
            boolean endedContract = SuspensionTerms.endsContract(hold.from(), hold.until());
            if (endedContract && hold.until().equals(subscription.contract().endedOn())) {
                effects.add(changes.keepInForce());
            }
            long days = ChronoUnit.DAYS.between(endedContract ? hold.from().minusDays(1) : hold.until(), last);
            subscription
                    .termEndOn(hold.from())
                    .ifPresent(end -> effects.addAll(changes.moveTermEnd(hold.from(), end.plusDays(days))));
        }
        return effects;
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
