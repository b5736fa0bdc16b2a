package hu.kapcsolat.servicedesk.requesttype;

import static java.util.Comparator.naturalOrder;
import static java.util.stream.Collectors.toSet;

import hu.kapcsolat.platform.i18n.Phrase;
import hu.kapcsolat.platform.time.MonthRange;
import hu.kapcsolat.servicedesk.request.Payout;
import hu.kapcsolat.servicedesk.request.PayoutType;
import hu.kapcsolat.servicedesk.request.ServiceRequest;
import hu.kapcsolat.servicedesk.request.Subscription;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.springframework.stereotype.Component;

/**
 * One further month's reduction for a fault that cannot be repaired (12.2). {@link CompensationDetector} opens it and
 * settles it at once.
 */
@Component
class FeeReduction extends AbstractImmediate {
    static final String CODE = "reduction";

    static final int PERCENT = 15;

    record Details(YearMonth month) {

        static Details of(ServiceRequest request) {
            return request.details().as(Details.class);
        }
    }

    @Override
    public String code() {
        return CODE;
    }

    @Override
    public boolean isOfferedFor(Subscription subscription) {
        return false;
    }

    @Override
    public Optional<Payout> payout(Subscription subscription, ServiceRequest request) {
        return firstOwedDay(subscription, Details.of(request).month()).flatMap(day -> onPlanOf(subscription, day));
    }

    static Optional<Payout> onPlanOf(Subscription subscription, LocalDate day) {
        return subscription
                .contract()
                .planOn(day)
                .flatMap(plan -> Payout.of(
                        PayoutType.FEE_REDUCTION,
                        plan.monthlyFee().multiply(BigDecimal.valueOf(PERCENT)),
                        100,
                        Phrase.of("fault.reduction", PERCENT, Phrase.forints(plan.monthlyFee()))));
    }

    /** Returns the fault that is still earning a reduction, if there is one. */
    static Optional<ServiceRequest> lasting(Subscription subscription) {
        return faults(subscription)
                .findFirst()
                .filter(fault -> mendedOn(subscription, fault).isEmpty());
    }

    /**
     * Returns the months that are over, that a fault lasted into while the service was owed, and that have had no
     * reduction.
     */
    static List<YearMonth> unpaidMonths(Subscription subscription) {
        Set<YearMonth> paid = Stream.concat(
                        faults(subscription).map(fault -> YearMonth.from(fault.filedOn())),
                        subscription
                                .resolved(CODE)
                                .map(request -> Details.of(request).month()))
                .collect(toSet());
        return faults(subscription)
                .flatMap(fault -> new MonthRange(
                                YearMonth.from(fault.filedOn()),
                                YearMonth.from(subscription.today()).minusMonths(1))
                        .each().stream()
                                .filter(month -> mendedOn(subscription, fault)
                                        .filter(mended -> !mended.isAfter(month.atDay(1)))
                                        .isEmpty()))
                .filter(month -> !paid.contains(month)
                        && firstOwedDay(subscription, month).isPresent())
                .distinct()
                .sorted()
                .toList();
    }

    private static Stream<ServiceRequest> faults(Subscription subscription) {
        return subscription
                .resolved(FaultReport.CODE)
                .filter(fault -> FaultReport.Findings.of(fault).monthly());
    }

    private static Optional<LocalDate> mendedOn(Subscription subscription, ServiceRequest fault) {
        return subscription
                .resolved(FaultMended.CODE)
                .filter(report -> !report.filedAt().isBefore(fault.filedAt()))
                .map(report -> FaultMended.Details.of(report).mendedOn())
                .min(naturalOrder());
    }

    private static Optional<LocalDate> firstOwedDay(Subscription subscription, YearMonth month) {
        return MonthRange.of(month).days().stream()
                .filter(subscription::isOwedOn)
                .findFirst();
    }
}
