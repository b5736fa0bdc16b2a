package hu.kapcsolat.servicedesk.request;

import hu.kapcsolat.platform.i18n.Phrase;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Optional;

/** What the operator owes, in whole forints, with the sum that gives it. */
public record Payout(PayoutType type, long forints, Phrase sum) {

    /** Divides and rounds the amount, which is its only rounding. The result is empty if that leaves nothing. */
    public static Optional<Payout> of(PayoutType type, BigDecimal dividend, long divisor, Phrase sum) {
        long forints = dividend.divide(BigDecimal.valueOf(divisor), 0, RoundingMode.HALF_UP)
                .longValueExact();
        return forints > 0 ? Optional.of(new Payout(type, forints, sum)) : Optional.empty();
    }

    public Phrase label() {
        return Phrase.of("payout", type);
    }

    public Phrase amount() {
        return Phrase.forints(BigDecimal.valueOf(forints));
    }
}
