package hu.kapcsolat.bundle;

import static java.util.Comparator.comparing;
import static java.util.stream.Collectors.joining;

import hu.kapcsolat.customer.Portfolio;
import hu.kapcsolat.platform.Phrase;
import java.math.BigDecimal;
import java.time.YearMonth;
import java.util.List;

/** A household's monthly fees for one month. Totals add up the whole forints that the page shows for each contract. */
public record Bill(YearMonth month, List<Fee> fees, List<Waterfall> waterfalls, List<GroupFee> groupFees) {

    record GroupFee(String name, BigDecimal amount) {}

    public static Bill of(Pricing pricing, Portfolio household, YearMonth month) {
        List<Fee> fees = pricing.fees(household.customerIds(), month).stream()
                .sorted(comparing(fee -> fee.contract().service()))
                .toList();
        return new Bill(
                month,
                fees,
                fees.stream()
                        .map(fee -> Waterfall.of(fee, month, bundleName(fee, pricing)))
                        .toList(),
                pricing.bundles().stream()
                        .map(bundle -> new GroupFee(bundle.name(), bundle.groupFee(household, month)))
                        .filter(fee -> fee.amount().signum() > 0)
                        .toList());
    }

    public BigDecimal payable() {
        return groupFees.stream()
                .map(GroupFee::amount)
                .reduce(Fee.total(fees, fee -> Fee.whole(fee.payable())), BigDecimal::add);
    }

    public BigDecimal saving() {
        return Fee.total(fees, fee -> Fee.whole(fee.list()).subtract(Fee.whole(fee.payable())));
    }

    public BigDecimal multiServiceSaving() {
        return Fee.total(fees, fee -> fee.shown(Fee.Discount.MULTI_SERVICE));
    }

    private static Phrase bundleName(Fee fee, Pricing pricing) {
        return Phrase.text(pricing.bundles().stream()
                .filter(bundle -> fee.byBundle().containsKey(bundle.order().id()))
                .map(Bundle::name)
                .distinct()
                .collect(joining(", ")));
    }
}
