package hu.kapcsolat.servicedesk.request;

import hu.kapcsolat.platform.i18n.Phrase;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.Optional;

/** What the operator owes, in whole forints, with the sum that gives it. */
public record Payout(PayoutType type, long forints, Phrase sum) {

    /** Divides and rounds the amount, which is its only rounding. The result is empty if that leaves nothing. */
    public static Optional<Payout> of(PayoutType type, BigDecimal dividend, long divisor, Phrase sum) {
        long forints = dividend.divide(BigDecimal.valueOf(divisor), 0, RoundingMode.HALF_UP)
                .longValueExact();
        return forints > 0 ? Optional.of(new Payout(type, forints, sum)) : Optional.empty();
    }

    /** Returns what is left of it after an earlier payout on the same request. */
    Optional<Payout> less(long paid) {
        return paid == 0
                ? Optional.of(this)
                : of(type, BigDecimal.valueOf(forints - paid), 1, Phrase.of("request.less-paid", sum, paid));
    }

    Payout plus(Payout later) {
        return new Payout(later.type, forints + later.forints, Phrase.lines(List.of(sum, later.sum)));
    }

    /** A contract that has ended gets no more bills to credit it on (14.1). */
    Payout paidOut() {
        return new Payout(PayoutType.REPAYMENT, forints, sum);
    }

    public Phrase label() {
        return Phrase.of("payout", type);
    }

    public Phrase amount() {
        return Phrase.forints(BigDecimal.valueOf(forints));
    }
}
