package hu.kapcsolat.servicedesk.whatif;

import static java.util.Comparator.comparing;

import hu.kapcsolat.bundle.eligibility.Bundle;
import hu.kapcsolat.bundle.pricing.FeeSummary;
import hu.kapcsolat.bundle.pricing.Pricing;
import hu.kapcsolat.customer.contract.Contract;
import hu.kapcsolat.customer.household.Portfolio;
import hu.kapcsolat.servicedesk.price.PlanPrice;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;

/**
 * A plan from the price list, with what the whole household would pay for a month on it after all discounts.
 *
 * @param difference from what it would pay on the present plan
 * @param endedBundles the names of the bundles that the move would end
 */
record PlanOption(PlanPrice price, BigDecimal payable, BigDecimal difference, List<String> endedBundles) {
    /**
     * Returns the options, cheapest for the household first. They are compared in the first whole month from that day.
     */
    static List<PlanOption> ranked(
            List<PlanPrice> prices, Pricing before, Portfolio household, Contract contract, LocalDate from) {
        YearMonth month = YearMonth.from(from.minusDays(1)).plusMonths(1);
        BigDecimal present = FeeSummary.of(before, household, month).payable();
        return prices.stream()
                .map(price -> {
                    Pricing after = before.withChangedFacts(facts -> facts.with(
                            new ContractScenario.ChangePlan(from, price.plan(), price.monthlyFee()).applyTo(contract)));
                    BigDecimal payable = FeeSummary.of(after, household, month).payable();
                    List<String> ended = before.bundlesOf(household, from).stream()
                            .filter(bundle -> bundle.on(from).state().isLive()
                                    && !after.bundle(bundle.order().id())
                                            .orElseThrow()
                                            .on(from)
                                            .state()
                                            .isLive())
                            .map(Bundle::name)
                            .toList();
                    return new PlanOption(price, payable, payable.subtract(present), ended);
                })
                .sorted(comparing(PlanOption::payable))
                .toList();
    }
}
