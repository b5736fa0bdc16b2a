package hu.kapcsolat.customer.billing;

import java.math.BigDecimal;

/** The part of a contract's bills for a month that is scored. */
public record Charge(BigDecimal netAmount, int incomingMinutes) {
    public Charge plus(Charge other) {
        return new Charge(netAmount.add(other.netAmount), incomingMinutes + other.incomingMinutes);
    }
}
