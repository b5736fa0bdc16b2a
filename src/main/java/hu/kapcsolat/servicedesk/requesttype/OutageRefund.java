package hu.kapcsolat.servicedesk.requesttype;

import hu.kapcsolat.customer.contract.HoldReason;
import hu.kapcsolat.customer.contract.HoldType;
import hu.kapcsolat.platform.i18n.Phrase;
import hu.kapcsolat.platform.time.MonthRange;
import hu.kapcsolat.servicedesk.request.Payout;
import hu.kapcsolat.servicedesk.request.PayoutType;
import hu.kapcsolat.servicedesk.request.ServiceRequest;
import hu.kapcsolat.servicedesk.request.Subscription;
import java.math.BigDecimal;
import java.time.YearMonth;
import java.util.Optional;
import java.util.OptionalLong;
import org.springframework.stereotype.Component;

/**
 * The refund of a month's fee after over 48 hours of suspension by the operator (9.3.1). {@link CompensationDetector}
 * opens it and settles it at once.
 */
@Component
class OutageRefund extends AbstractImmediate {
    static final String CODE = "outage";

    record Details(YearMonth month, long days, BigDecimal fee) {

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
        Details details = Details.of(request);
        return Payout.of(
                PayoutType.FEE_REFUND, details.fee(), 1, Phrase.of("outage.sum", details.month(), details.days()));
    }

    /** Holds come in whole days, so over 48 hours is three of them. One with no end counts once the month's bill has come, since its end may still be on its way. */
    static OptionalLong refundedDays(Subscription subscription, YearMonth month) {
        boolean billed = !subscription.invoices().in(MonthRange.of(month)).isEmpty();
        long days = MonthRange.of(month).days().stream()
                .filter(day -> subscription.contract().holds().stream()
                        .anyMatch(hold -> (billed || hold.until() != null)
                                && hold.type() == HoldType.SUSPENDED
                                && hold.reason() == HoldReason.OPERATOR
                                && hold.covers(day)))
                .count();
        return days > 2 ? OptionalLong.of(days) : OptionalLong.empty();
    }
}
