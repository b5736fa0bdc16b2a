package hu.kapcsolat.service;

import hu.kapcsolat.customer.Hold;
import hu.kapcsolat.platform.Phrase;
import hu.kapcsolat.platform.form.Answers;
import hu.kapcsolat.programme.Months;
import hu.kapcsolat.request.Deadline;
import hu.kapcsolat.request.Kind;
import hu.kapcsolat.request.Payout;
import hu.kapcsolat.request.Request;
import hu.kapcsolat.request.Subscription;
import java.math.BigDecimal;
import java.time.YearMonth;
import java.util.Optional;
import java.util.OptionalLong;
import org.springframework.stereotype.Component;

/** 9.3.1: over 48 hours of suspension by the operator in a month. {@link Entitlements} opens it and settles it at once. */
@Component
class Outage implements Kind {
    static final String CODE = "outage";

    @Override
    public String code() {
        return CODE;
    }

    @Override
    public boolean isOfferedFor(Subscription subscription) {
        return false;
    }

    @Override
    public Deadline deadline(Subscription subscription, Answers details) {
        return Deadline.endOf(subscription.today());
    }

    @Override
    public Optional<Payout> payout(Subscription subscription, Request request) {
        Answers details = request.details();
        return Payout.of(
                Payout.Type.FEE_REFUND,
                new BigDecimal(details.text("fee")),
                1,
                Phrase.of("outage.sum", YearMonth.parse(details.text("month")), details.number("days")));
    }

    /** Holds come in whole days, so over 48 hours is three of them. One with no end counts once the month's bill has come, since its end may still be on its way. */
    static OptionalLong refundedDays(Subscription subscription, YearMonth month) {
        boolean billed =
                subscription.invoices().stream().anyMatch(bill -> bill.month().equals(month));
        long days = Months.of(month).days().stream()
                .filter(day -> subscription.contract().holds().stream()
                        .anyMatch(hold -> (billed || hold.until() != null)
                                && hold.kind() == Hold.Kind.SUSPENDED
                                && hold.reason() == Hold.Reason.OPERATOR
                                && hold.covers(day)))
                .count();
        return days > 2 ? OptionalLong.of(days) : OptionalLong.empty();
    }
}
