package hu.kapcsolat.service;

import static java.util.Objects.requireNonNull;

import hu.kapcsolat.bundle.Fee;
import hu.kapcsolat.bundle.Pricings;
import hu.kapcsolat.customer.Contract;
import hu.kapcsolat.customer.Customers;
import hu.kapcsolat.daily.DailyRound;
import hu.kapcsolat.platform.Phrase;
import hu.kapcsolat.platform.form.Answers;
import hu.kapcsolat.programme.Months;
import hu.kapcsolat.request.Deadline;
import hu.kapcsolat.request.Filing;
import hu.kapcsolat.request.Handling;
import hu.kapcsolat.request.Kind;
import hu.kapcsolat.request.Kinds;
import hu.kapcsolat.request.OpenCase;
import hu.kapcsolat.request.Request;
import hu.kapcsolat.request.Subscription;
import hu.kapcsolat.request.Subscriptions;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.OptionalLong;
import org.springframework.context.event.EventListener;
import org.springframework.stereotype.Component;

/** Finds, in each day's round, what the feeds show to be owed, so that nobody has to ask. */
@Component
class Entitlements {
    /** Long enough for a monthly feed to bring the news; what was over before that was the previous system's to settle. */
    private static final int MONTHS_BACK = 2;

    private final Customers customers;
    private final Subscriptions subscriptions;
    private final Pricings pricings;
    private final Kinds kinds;
    private final Filing filing;
    private final Handling handling;
    private final Fees fees;
    private final OwedContracts owed;

    Entitlements(
            Customers customers,
            Subscriptions subscriptions,
            Pricings pricings,
            Kinds kinds,
            Filing filing,
            Handling handling,
            Fees fees,
            OwedContracts owed) {
        this.customers = customers;
        this.subscriptions = subscriptions;
        this.pricings = pricings;
        this.kinds = kinds;
        this.filing = filing;
        this.handling = handling;
        this.fees = fees;
        this.owed = owed;
    }

    @EventListener
    void on(DailyRound.Visit visit) {
        YearMonth lastMonth = YearMonth.from(visit.day()).minusMonths(1);
        Months recent = Months.endingWith(lastMonth, MONTHS_BACK);
        owed.installedLate(visit, recent.firstDay()).forEach(found -> followInstallation(locked(found)));
        owed.suspendedByOperator(visit, recent.firstDay())
                .forEach(found -> recent.each().forEach(month -> refund(locked(found), month)));
    }

    private Subscription locked(OwedContracts.Found found) {
        customers.lockGroup(found.customerId());
        return subscriptions.one(found.customerId(), found.contractId());
    }

    /** Opens it when the day is missed, and settles it when the feed brings the installation or the end of the order. */
    private void followInstallation(Subscription subscription) {
        Kind kind = kinds.named(LateInstallation.CODE);
        Contract contract = subscription.contract();
        Request request = subscription.requests().stream()
                .filter(one -> one.kind().equals(kind.code()))
                .findFirst()
                .orElseGet(() -> {
                    LocalDate dueOn = requireNonNull(subscription.installDueOn());
                    return filing.open(
                            kind,
                            subscription,
                            Answers.NONE.with("due_on", dueOn).with("fee", fees.entry()),
                            Phrase.of("installation.opened", contract.label(), dueOn));
                });
        LocalDate agreed = subscription.installDueOn();
        if (request.isOpen()
                && agreed != null
                && !agreed.equals(request.deadline().day())) {
            handling.extend(
                    new OpenCase(request, kind, subscription),
                    Deadline.endOf(agreed),
                    List.of(Phrase.of("line.due", agreed)));
            request = request.dueBy(Deadline.endOf(agreed));
        }
        LocalDate over = contract.activatedOn() != null ? contract.activatedOn() : contract.endedOn();
        if (request.isOpen() && over != null && !over.isAfter(subscription.today())) {
            handling.close(
                    new OpenCase(request, kind, subscription),
                    Request.State.RESOLVED,
                    Answers.NONE.with("done_on", over),
                    List.of(Phrase.of("installation.over", over)));
        }
    }

    private void refund(Subscription subscription, YearMonth month) {
        Kind kind = kinds.named(Outage.CODE);
        Contract contract = subscription.contract();
        OptionalLong days = Outage.refundedDays(subscription, month);
        if (days.isEmpty()
                || subscription.requests().stream()
                        .anyMatch(one ->
                                one.kind().equals(kind.code()) && one.details().is("month", month.toString()))) {
            return;
        }
        BigDecimal fee = Fee.total(
                pricings.of(subscription.household()).fees(List.of(contract.customerId()), month).stream()
                        .filter(one -> one.contract().id().equals(contract.id()))
                        .toList(),
                Fee::payable);
        Request request = filing.open(
                kind,
                subscription,
                Answers.NONE.with("month", month).with("days", days.getAsLong()).with("fee", fee),
                Phrase.of(fee.signum() > 0 ? "outage.opened" : "outage.opened.free", contract.label(), month));
        handling.close(new OpenCase(request, kind, subscription), Request.State.RESOLVED, Answers.NONE, List.of());
    }
}
