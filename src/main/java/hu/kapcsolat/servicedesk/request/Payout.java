package hu.kapcsolat.servicedesk.request;

import hu.kapcsolat.platform.i18n.Phrase;
import hu.kapcsolat.platform.money.Forints;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;

/** What the operator owes,  with the sum that gives it. */
public record Payout(PayoutType type, Forints forints, Phrase sum) {

    /** The result is empty if the rounding leaves nothing. */
    public static Optional<Payout> of(PayoutType type, BigDecimal dividend, long divisor, Phrase sum) {
        return of(type, Forints.of(dividend, divisor), sum);
    }

    private static Optional<Payout> of(PayoutType type, Forints forints, Phrase sum) {
        return forints.isPositive() ? Optional.of(new Payout(type, forints, sum)) : Optional.empty();
    }

    /** Returns what is left of it after an earlier payout on the same request. */
    Optional<Payout> less(Forints paid) {
        return paid.isPositive()
                ? of(type, forints.minus(paid), Phrase.of("request.less-paid", sum, paid.value()))
                : Optional.of(this);
    }

    Payout plus(Payout later) {
        return new Payout(later.type, forints.plus(later.forints), Phrase.lines(List.of(sum, later.sum)));
    }

    /** A contract that has ended gets no more bills to credit it on (14.1). */
    Payout paidOut() {
        return new Payout(PayoutType.REPAYMENT, forints, sum);
    }

    public Phrase label() {
        return Phrase.of("payout", type);
    }

    /** Says how the money reaches the subscriber. */
    public Phrase settlement() {
        return Phrase.of(
                switch (type) {
                    case REPAYMENT -> "request.repaid";
                    case OFFSET -> "request.set-off";
                    case PENALTY, FEE_REDUCTION, FEE_REFUND, CREDIT -> "request.credited";
                });
    }

    public Phrase amount() {
        return forints.inWords();
    }
}
