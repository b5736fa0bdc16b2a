package hu.kapcsolat.bundle.pricing;

import static java.util.stream.Collectors.toMap;

import hu.kapcsolat.customer.contract.Contract;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;

/**
 * A contract's fee for a month, from list price to payable, in gross forints with two decimals.
 *
 * @param byBundle the bundle discount by the ID of the bundle that gave it
 * @param bundleLast whether the bundle's amount comes off after the multi-service percentage, as Paletta's does
 */
public record ContractFee(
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

    ContractFee times(long days) {
        BigDecimal factor = BigDecimal.valueOf(days);
        return new ContractFee(
                contract,
                list.multiply(factor),
                termDiscount.multiply(factor),
                bundleDiscount.multiply(factor),
                multiServiceDiscount.multiply(factor),
                byBundle.entrySet().stream()
                        .collect(toMap(
                                Map.Entry::getKey, share -> share.getValue().multiply(factor))),
                bundleLast);
    }

    enum Discount {
        TERM,
        BUNDLE,
        MULTI_SERVICE
    }

    /** A discount as a step down from one amount to another. */
    record Deduction(Discount discount, BigDecimal from, BigDecimal to) {
        /** Returns the difference of two rounded amounts, so that the whole forints on a page add up. */
        BigDecimal shown() {
            return whole(from).subtract(whole(to));
        }
    }

    /** Returns the discounts in the order that they come off. */
    List<Deduction> cuts() {
        Map<Discount, BigDecimal> amounts = Map.of(
                Discount.TERM,
                termDiscount,
                Discount.BUNDLE,
                bundleDiscount,
                Discount.MULTI_SERVICE,
                multiServiceDiscount);
        List<Deduction> cuts = new ArrayList<>();
        BigDecimal left = list;
        for (Discount discount : bundleLast
                ? List.of(Discount.TERM, Discount.MULTI_SERVICE, Discount.BUNDLE)
                : List.of(Discount.values())) {
            BigDecimal after = left.subtract(amounts.get(discount)).max(BigDecimal.ZERO);
            if (after.compareTo(left) < 0) {
                cuts.add(new Deduction(discount, left, after));
            }
            left = after;
        }
        return cuts;
    }

    BigDecimal shown(Discount discount) {
        return cuts().stream()
                .filter(cut -> cut.discount() == discount)
                .map(Deduction::shown)
                .findFirst()
                .orElse(BigDecimal.ZERO);
    }

    /**
     * Returns one bundle's share in whole forints. In a month with two bundles, the last by ID takes up the rounding.
     */
    public BigDecimal shownFor(String bundleId) {
        if (!byBundle.containsKey(bundleId)) {
            return BigDecimal.ZERO;
        }
        SortedMap<String, BigDecimal> shares = new TreeMap<>(byBundle);
        return bundleId.equals(shares.lastKey())
                ? shares.headMap(bundleId).values().stream()
                        .map(ContractFee::whole)
                        .reduce(shown(Discount.BUNDLE), BigDecimal::subtract)
                : whole(byBundle.get(bundleId));
    }

    public static BigDecimal total(Collection<ContractFee> fees, Function<ContractFee, BigDecimal> column) {
        return fees.stream().map(column).reduce(BigDecimal.ZERO, BigDecimal::add);
    }

    /** Rounds to whole forints, as pages show amounts. */
    public static BigDecimal whole(BigDecimal amount) {
        return amount.setScale(0, RoundingMode.HALF_UP);
    }
}
