package hu.kapcsolat.servicedesk.requesttype;

import static java.util.Objects.requireNonNull;

import hu.kapcsolat.bundle.pricing.ContractFee;
import hu.kapcsolat.bundle.pricing.PricingLoader;
import hu.kapcsolat.customer.contract.Contract;
import hu.kapcsolat.customer.contract.ContractId;
import hu.kapcsolat.customer.contract.ContractRepository;
import hu.kapcsolat.customer.directory.CustomerId;
import hu.kapcsolat.customer.directory.CustomerIds;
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
import hu.kapcsolat.servicedesk.request.ServiceRequestRepository;
import hu.kapcsolat.servicedesk.request.Subscription;
import hu.kapcsolat.servicedesk.request.SubscriptionLoader;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import org.springframework.context.event.EventListener;
import org.springframework.stereotype.Component;

/** Finds, in each day's round, what the feeds show to be owed, so that nobody has to ask. */
@Component
class CompensationDetector {
    /**
     * This is long enough for a monthly feed to bring the news. What was over before that was the previous system's to
     * settle.
     */
    private static final int MONTHS_BACK = 2;

    private final CustomerRepository customers;
    private final SubscriptionLoader subscriptions;
    private final PricingLoader pricingLoader;
    private final RequestTypeRegistry requestTypes;
    private final RequestFilingService filing;
    private final RequestHandlingService handling;
    private final ServiceFees fees;
    private final ContractRepository contracts;
    private final ServiceRequestRepository requests;

    CompensationDetector(
            CustomerRepository customers,
            SubscriptionLoader subscriptions,
            PricingLoader pricingLoader,
            RequestTypeRegistry requestTypes,
            RequestFilingService filing,
            RequestHandlingService handling,
            ServiceFees fees,
            ContractRepository contracts,
            ServiceRequestRepository requests) {
        this.customers = customers;
        this.subscriptions = subscriptions;
        this.pricingLoader = pricingLoader;
        this.requestTypes = requestTypes;
        this.filing = filing;
        this.handling = handling;
        this.fees = fees;
        this.contracts = contracts;
        this.requests = requests;
    }

    @EventListener
    void on(DailyChunkEvent visit) {
        YearMonth lastMonth = YearMonth.from(visit.day()).minusMonths(1);
        MonthRange recent = MonthRange.endingWith(lastMonth, MONTHS_BACK);
        Map<ContractId, CustomerId> late =
                new LinkedHashMap<>(contracts.findInstalledLate(visit.customerIds(), recent.firstDay(), visit.day()));
        requests.findOpen(visit.customerIds(), LateInstallation.CODE)
                .forEach(open -> late.put(requireNonNull(open.contractId()), open.customerId()));
        late.forEach((contractId, customerId) -> followInstallation(lockAndLoad(customerId, contractId)));
        contracts
                .findSuspendedByOperator(visit.customerIds(), recent.firstDay(), visit.day())
                .forEach((contractId, customerId) ->
                        recent.each().forEach(month -> refund(lockAndLoad(customerId, contractId), month)));
    }

    private Subscription lockAndLoad(CustomerId customerId, ContractId contractId) {
        customers.lockGroup(customerId);
        return subscriptions.get(customerId, contractId);
    }

    /**
     * Opens a late installation when its day is missed, and settles it when the feed brings the installation or the end
     * of the order.
     */
    private void followInstallation(Subscription subscription) {
        RequestType type = requestTypes.get(LateInstallation.CODE);
        Contract contract = subscription.contract();
        ServiceRequest request = subscription.requests().stream()
                .filter(one -> one.type().equals(type.code()))
                .findFirst()
                .orElseGet(() -> {
                    LocalDate dueOn = requireNonNull(subscription.installDueOn());
                    return filing.open(
                            type,
                            subscription,
                            Answers.NONE.with("due_on", dueOn).with("fee", fees.entry()),
                            Phrase.of("installation.opened", contract.label(), dueOn));
                });
        LocalDate agreed = subscription.installDueOn();
        if (request.isOpen()
                && agreed != null
                && !agreed.equals(request.deadline().day())) {
            handling.extend(
                    new OpenRequest(request, type, subscription),
                    Deadline.endOf(agreed),
                    List.of(Phrase.of("line.due", agreed)));
            request = request.dueBy(Deadline.endOf(agreed));
        }
        LocalDate over = contract.activatedOn() != null ? contract.activatedOn() : contract.endedOn();
        if (request.isOpen() && over != null && !over.isAfter(subscription.today())) {
            handling.close(
                    new OpenRequest(request, type, subscription),
                    RequestState.RESOLVED,
                    Answers.NONE.with("done_on", over),
                    List.of(Phrase.of("installation.over", over)));
        }
    }

    private void refund(Subscription subscription, YearMonth month) {
        RequestType type = requestTypes.get(OutageRefund.CODE);
        Contract contract = subscription.contract();
        OptionalLong days = OutageRefund.refundedDays(subscription, month);
        if (days.isEmpty()
                || subscription.requests().stream()
                        .anyMatch(one ->
                                one.type().equals(type.code()) && one.details().is("month", month.toString()))) {
            return;
        }
        BigDecimal fee = ContractFee.total(
                pricingLoader.of(subscription.household()).fees(CustomerIds.of(contract.customerId()), month).stream()
                        .filter(one -> one.contract().id().equals(contract.id()))
                        .toList(),
                ContractFee::payable);
        ServiceRequest request = filing.open(
                type,
                subscription,
                Answers.NONE.with("month", month).with("days", days.getAsLong()).with("fee", fee),
                Phrase.of(fee.signum() > 0 ? "outage.opened" : "outage.opened.free", contract.label(), month));
        handling.close(new OpenRequest(request, type, subscription), RequestState.RESOLVED, Answers.NONE, List.of());
    }
}
