package hu.kapcsolat.customer.billing;

import java.math.BigDecimal;

/** The part of a contract's monthly bill that is scored. */
public record Charge(BigDecimal netAmount, int incomingMinutes) {}
