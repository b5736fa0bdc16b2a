package hu.kapcsolat.bundle.pricing;

import static java.util.Comparator.comparing;
import static java.util.stream.Collectors.joining;

import hu.kapcsolat.bundle.eligibility.Bundle;
import hu.kapcsolat.customer.household.Portfolio;
import hu.kapcsolat.platform.i18n.Phrase;
import hu.kapcsolat.platform.web.Paged;
import java.math.BigDecimal;
import java.time.YearMonth;
import java.util.List;

/** A household's monthly fees for one month. Totals add up the whole forints that the page shows for each contract. */
public record FeeSummary(YearMonth month, List<ContractFee> fees, Pricing pricing, List<GroupFee> groupFees) {
    private static final int SHOWN = 20;

    record GroupFee(String name, BigDecimal amount) {}

    public static FeeSummary of(Pricing pricing, Portfolio household, YearMonth month) {
        List<ContractFee> fees = pricing.fees(household.customerIds(), month).stream()
                .sorted(comparing(fee -> fee.contract().service()))
                .toList();
        return new FeeSummary(
                month,
                fees,
                pricing,
                pricing.bundles().stream()
                        .map(bundle -> new GroupFee(bundle.name(), bundle.groupFee(household, month)))
                        .filter(fee -> fee.amount().signum() > 0)
                        .toList());
    }

    public Paged<FeeBreakdown> waterfalls() {
        return Paged.searchable(fees, SHOWN, fee -> fee.contract().searchText())
                .map(fee -> FeeBreakdown.of(fee, month, bundleName(fee, pricing)));
    }

    public BigDecimal payable() {
        return groupFees.stream()
                .map(GroupFee::amount)
                .reduce(ContractFee.total(fees, fee -> ContractFee.whole(fee.payable())), BigDecimal::add);
    }

    public BigDecimal saving() {
        return ContractFee.total(fees, fee -> ContractFee.whole(fee.list()).subtract(ContractFee.whole(fee.payable())));
    }

    public BigDecimal multiServiceSaving() {
        return ContractFee.total(fees, fee -> fee.shown(ContractFee.Discount.MULTI_SERVICE));
    }

    private static Phrase bundleName(ContractFee fee, Pricing pricing) {
        return Phrase.text(pricing.bundles().stream()
                .filter(bundle -> fee.byBundle().containsKey(bundle.order().id()))
                .map(Bundle::name)
                .distinct()
                .collect(joining(", ")));
    }
}
