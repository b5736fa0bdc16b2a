package hu.kapcsolat.servicedesk.request;

import hu.kapcsolat.platform.i18n.Phrase;
import java.math.BigDecimal;
import java.util.Optional;

/**
 * What is owed, but cannot be worked out until the operator sets a fee. It comes to that fee times the multiplier, divided
 * by the divisor.
 *
 * @param sum how it is worked out, without the fee's figure
 */
public record WaitingPayout(PayoutType type, Fee fee, long multiplier, long divisor, Phrase sum) {

    /** The result is empty if nothing would be owed, whatever the fee. */
    public static Optional<WaitingPayout> of(PayoutType type, Fee fee, long multiplier, long divisor, Phrase sum) {
        return multiplier > 0 ? Optional.of(new WaitingPayout(type, fee, multiplier, divisor, sum)) : Optional.empty();
    }

    Optional<Payout> at(BigDecimal figure) {
        return Payout.of(
                type,
                figure.multiply(BigDecimal.valueOf(multiplier)),
                divisor,
                Phrase.of(fee == Fee.INTEREST_PERCENT ? "request.at-rate" : "request.at-fee", sum, figure));
    }
}
