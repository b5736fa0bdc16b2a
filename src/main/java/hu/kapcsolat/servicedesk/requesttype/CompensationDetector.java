package hu.kapcsolat.servicedesk.requesttype;

import static java.util.Objects.requireNonNull;

import hu.kapcsolat.bundle.pricing.ContractFee;
import hu.kapcsolat.bundle.pricing.PricingLoader;
import hu.kapcsolat.customer.contract.Contract;
import hu.kapcsolat.customer.directory.CustomerRepository;
import hu.kapcsolat.loyalty.daily.DailyChunkEvent;
import hu.kapcsolat.platform.form.Answers;
import hu.kapcsolat.platform.i18n.Phrase;
import hu.kapcsolat.platform.time.MonthRange;
import hu.kapcsolat.servicedesk.request.Deadline;
import hu.kapcsolat.servicedesk.request.OpenRequest;
import hu.kapcsolat.servicedesk.request.RequestFilingService;
import hu.kapcsolat.servicedesk.request.RequestHandlingService;
import hu.kapcsolat.servicedesk.request.RequestState;
import hu.kapcsolat.servicedesk.request.RequestType;
import hu.kapcsolat.servicedesk.request.RequestTypeRegistry;
import hu.kapcsolat.servicedesk.request.ServiceRequest;
import hu.kapcsolat.servicedesk.request.Subscription;
import hu.kapcsolat.servicedesk.request.SubscriptionLoader;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.OptionalLong;
import org.springframework.context.event.EventListener;
import org.springframework.stereotype.Component;

/** Finds, in each day's round, what the feeds show to be owed, so that nobody has to ask. */
@Component
class CompensationDetector {
    /** Long enough for a monthly feed to bring the news; what was over before that was the previous system's to settle. */
    private static final int MONTHS_BACK = 2;

    private final CustomerRepository customers;
    private final SubscriptionLoader subscriptions;
    private final PricingLoader pricings;
    private final RequestTypeRegistry kinds;
    private final RequestFilingService filing;
    private final RequestHandlingService handling;
    private final ServiceFees fees;
    private final OwedContracts owed;

    CompensationDetector(
            CustomerRepository customers,
            SubscriptionLoader subscriptions,
            PricingLoader pricings,
            RequestTypeRegistry kinds,
            RequestFilingService filing,
            RequestHandlingService handling,
            ServiceFees fees,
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
    void on(DailyChunkEvent visit) {
        YearMonth lastMonth = YearMonth.from(visit.day()).minusMonths(1);
        MonthRange recent = MonthRange.endingWith(lastMonth, MONTHS_BACK);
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
        RequestType kind = kinds.named(LateInstallation.CODE);
        Contract contract = subscription.contract();
        ServiceRequest request = subscription.requests().stream()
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
                    new OpenRequest(request, kind, subscription),
                    Deadline.endOf(agreed),
                    List.of(Phrase.of("line.due", agreed)));
            request = request.dueBy(Deadline.endOf(agreed));
        }
        LocalDate over = contract.activatedOn() != null ? contract.activatedOn() : contract.endedOn();
        if (request.isOpen() && over != null && !over.isAfter(subscription.today())) {
            handling.close(
                    new OpenRequest(request, kind, subscription),
                    RequestState.RESOLVED,
                    Answers.NONE.with("done_on", over),
                    List.of(Phrase.of("installation.over", over)));
        }
    }

    private void refund(Subscription subscription, YearMonth month) {
        RequestType kind = kinds.named(OutageRefund.CODE);
        Contract contract = subscription.contract();
        OptionalLong days = OutageRefund.refundedDays(subscription, month);
        if (days.isEmpty()
                || subscription.requests().stream()
                        .anyMatch(one ->
                                one.kind().equals(kind.code()) && one.details().is("month", month.toString()))) {
            return;
        }
        BigDecimal fee = ContractFee.total(
                pricings.of(subscription.household()).fees(List.of(contract.customerId()), month).stream()
                        .filter(one -> one.contract().id().equals(contract.id()))
                        .toList(),
                ContractFee::payable);
        ServiceRequest request = filing.open(
                kind,
                subscription,
                Answers.NONE.with("month", month).with("days", days.getAsLong()).with("fee", fee),
                Phrase.of(fee.signum() > 0 ? "outage.opened" : "outage.opened.free", contract.label(), month));
        handling.close(new OpenRequest(request, kind, subscription), RequestState.RESOLVED, Answers.NONE, List.of());
    }
}
