package hu.kapcsolat.servicedesk.price;

import java.math.BigDecimal;

/** A plan that can be ordered, at its gross list price a month. */
public record PlanPrice(String plan, BigDecimal monthlyFee) {}
