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
import hu.kapcsolat.servicedesk.request.Fee;
import hu.kapcsolat.servicedesk.request.OpenRequest;
import hu.kapcsolat.servicedesk.request.RequestFilingService;
import hu.kapcsolat.servicedesk.request.RequestHandlingService;
import hu.kapcsolat.servicedesk.request.RequestState;
import hu.kapcsolat.servicedesk.request.RequestType;
import hu.kapcsolat.servicedesk.request.RequestTypeRegistry;
import hu.kapcsolat.servicedesk.request.ServiceFees;
import hu.kapcsolat.servicedesk.request.ServiceRequest;
import hu.kapcsolat.servicedesk.request.ServiceRequestRepository;
import hu.kapcsolat.servicedesk.request.Subscription;
import hu.kapcsolat.servicedesk.request.SubscriptionLoader;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Function;
import java.util.function.Supplier;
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
        // After a standstill, the months that the missed rounds would have seen count too.
        MonthRange recent = new MonthRange(
                YearMonth.from(visit.since()).minusMonths(MONTHS_BACK),
                YearMonth.from(visit.day()).minusMonths(1));
        Map<ContractId, CustomerId> late =
                new HashMap<>(contracts.findInstalledLate(visit.customerIds(), recent.firstDay(), visit.day()));
        requests.findOpen(visit.customerIds(), LateInstallation.CODE)
                .forEach(open -> late.put(requireNonNull(open.contractId()), open.customerId()));
        Map<ContractId, CustomerId> suspended =
                contracts.findSuspendedByOperator(visit.customerIds(), recent.firstDay(), visit.day());
        Map<ContractId, CustomerId> faulty =
                requests.findResolvedWith(visit.customerIds(), FaultReport.CODE, "monthly");

        Function<Subscription, List<Runnable>> stepsFor = subscription -> {
            ContractId id = subscription.contract().id();
            List<Runnable> steps = new ArrayList<>();
            if (late.containsKey(id) && hasInstallationNews(subscription)) {
                steps.add(() -> followInstallation(subscription));
            }
            if (suspended.containsKey(id)
                    && subscription
                            .offering()
                            .has(OutageRefund.CODE, subscription.contract().service())) {
                recent.each()
                        .forEach(month -> unrefundedDays(subscription, month)
                                .ifPresent(days -> steps.add(() -> refund(subscription, month, days))));
            }
            if (faulty.containsKey(id)
                    && subscription
                            .offering()
                            .has(FeeReduction.CODE, subscription.contract().service())) {
                FeeReduction.unpaidMonths(subscription)
                        .forEach(month -> steps.add(() -> settleAtOnce(
                                FeeReduction.CODE,
                                subscription,
                                Answers.NONE.with(new FeeReduction.Details(month)),
                                Phrase.of(
                                        "reduction.opened",
                                        subscription.contract().label(),
                                        month))));
            }
            return steps;
        };
        CustomerIds.of(late.values())
                .plus(CustomerIds.of(suspended.values()))
                .plus(CustomerIds.of(faulty.values()))
                .forEach(customerId -> settle(customerId, stepsFor));
    }

    /** On most days nothing is new, so the customer is locked and loaded again only if a first look finds something to do. */
    private void settle(CustomerId customerId, Function<Subscription, List<Runnable>> stepsFor) {
        Supplier<List<Runnable>> steps = () -> subscriptions.of(customerId).stream()
                .filter(one -> one.contract().customerId().equals(customerId)
                        && !one.customer().isErased())
                .flatMap(one -> stepsFor.apply(one).stream())
                .toList();
        if (!steps.get().isEmpty()) {
            customers.lockGroup(customerId);
            steps.get().forEach(Runnable::run);
        }
    }

    private static boolean hasInstallationNews(Subscription subscription) {
        return installationRequest(subscription)
                .map(request -> request.isOpen()
                        && (newDueDay(subscription, request).isPresent()
                                || dayOver(subscription).isPresent()))
                .orElse(subscription.paysPenalties(LateInstallation.CODE));
    }

    private static Optional<ServiceRequest> installationRequest(Subscription subscription) {
        return subscription.requests().stream()
                .filter(one -> one.type().equals(LateInstallation.CODE))
                .findFirst();
    }

    private static Optional<LocalDate> newDueDay(Subscription subscription, ServiceRequest request) {
        return Optional.ofNullable(subscription.installDueOn())
                .filter(agreed -> !agreed.equals(request.deadline().day()));
    }

    /** Returns the day on which it was installed, or its order ended, once that has come. */
    private static Optional<LocalDate> dayOver(Subscription subscription) {
        Contract contract = subscription.contract();
        return Optional.ofNullable(contract.activatedOn() != null ? contract.activatedOn() : contract.endedOn())
                .filter(day -> !day.isAfter(subscription.today()));
    }

    private static OptionalLong unrefundedDays(Subscription subscription, YearMonth month) {
        boolean refunded = subscription.requests().stream()
                .anyMatch(one -> one.type().equals(OutageRefund.CODE)
                        && OutageRefund.Details.of(one).month().equals(month));
        return refunded ? OptionalLong.empty() : OutageRefund.refundedDays(subscription, month);
    }

    /**
     * Opens a late installation when its day is missed, and settles it when the feed brings the installation or the end
     * of the order.
     */
    private void followInstallation(Subscription subscription) {
        RequestType type = requestTypes.get(LateInstallation.CODE);
        ServiceRequest request = installationRequest(subscription).orElseGet(() -> {
            LocalDate dueOn = requireNonNull(subscription.installDueOn());
            return filing.open(
                    type,
                    subscription,
                    fees.fixIn(Answers.NONE.with(new LateInstallation.Details(dueOn)), Fee.ENTRY),
                    Phrase.of("installation.opened", subscription.contract().label(), dueOn));
        });
        LocalDate agreed = newDueDay(subscription, request).orElse(null);
        if (agreed != null) {
            handling.extend(
                    new OpenRequest(request, type, subscription),
                    Deadline.endOf(agreed),
                    List.of(Phrase.of("line.due", agreed)));
            request = request.dueBy(Deadline.endOf(agreed));
        }
        LocalDate over = dayOver(subscription).orElse(null);
        if (over != null) {
            handling.close(
                    new OpenRequest(request, type, subscription),
                    RequestState.RESOLVED,
                    Answers.NONE.with(new Completion(over)),
                    List.of(Phrase.of("installation.over", over)));
        }
    }

    private void refund(Subscription subscription, YearMonth month, long days) {
        Contract contract = subscription.contract();

        BigDecimal fee = ContractFee.total(
                pricingLoader.of(subscription.household()).fees(CustomerIds.of(contract.customerId()), month).stream()
                        .filter(one -> one.contract().id().equals(contract.id()))
                        .toList(),
                ContractFee::payable);
        settleAtOnce(
                OutageRefund.CODE,
                subscription,
                Answers.NONE.with(new OutageRefund.Details(month, days, fee)),
                Phrase.of(fee.signum() > 0 ? "outage.opened" : "outage.opened.free", contract.label(), month));
    }

    private void settleAtOnce(String code, Subscription subscription, Answers details, Phrase why) {
        RequestType type = requestTypes.get(code);
        handling.close(
                new OpenRequest(filing.open(type, subscription, details, why), type, subscription),
                RequestState.RESOLVED,
                Answers.NONE,
                List.of());
    }
}
