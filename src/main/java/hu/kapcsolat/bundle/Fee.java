package hu.kapcsolat.bundle;

import hu.kapcsolat.customer.Contract;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Collection;
import java.util.Map;
import java.util.function.Function;

/**
 * A contract's fee for a month, from list price to payable, in gross forints with two decimals.
 *
 * @param byBundle the bundle discount by the ID of the bundle that gave it
 * @param bundleLast whether the bundle's amount comes off after the multi-service percentage, as Paletta's does
 */
public record Fee(
        Contract contract,
        BigDecimal list,
        BigDecimal termDiscount,
        BigDecimal bundleDiscount,
        BigDecimal multiServiceDiscount,
        Map<String, BigDecimal> byBundle,
        boolean bundleLast) {

    public BigDecimal payable() {
        return list.subtract(termDiscount)
                .subtract(bundleDiscount)
                .subtract(multiServiceDiscount)
                .max(new BigDecimal("0.00"));
    }

    public static BigDecimal total(Collection<Fee> fees, Function<Fee, BigDecimal> column) {
        return fees.stream().map(column).reduce(BigDecimal.ZERO, BigDecimal::add);
    }

    /** As pages show it. */
    public static BigDecimal whole(BigDecimal amount) {
        return amount.setScale(0, RoundingMode.HALF_UP);
    }
}
