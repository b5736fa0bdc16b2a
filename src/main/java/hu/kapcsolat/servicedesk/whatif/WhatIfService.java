package hu.kapcsolat.servicedesk.whatif;

import static java.util.stream.Collectors.toMap;

import hu.kapcsolat.bundle.pricing.ContractFee;
import hu.kapcsolat.bundle.pricing.Pricing;
import hu.kapcsolat.bundle.pricing.PricingImpact;
import hu.kapcsolat.bundle.pricing.PricingLoader;
import hu.kapcsolat.customer.billing.Charge;
import hu.kapcsolat.customer.billing.ChargeRepository;
import hu.kapcsolat.customer.contract.Contract;
import hu.kapcsolat.customer.contract.ContractId;
import hu.kapcsolat.customer.directory.CustomerIds;
import hu.kapcsolat.customer.household.Portfolio;
import hu.kapcsolat.customer.household.Unit;
import hu.kapcsolat.loyalty.scoring.MonthRules;
import hu.kapcsolat.loyalty.scoring.Rulebook;
import hu.kapcsolat.loyalty.scoring.ScoreBreakdown;
import hu.kapcsolat.loyalty.scoring.ScoreInputs;
import hu.kapcsolat.loyalty.standing.Standing;
import hu.kapcsolat.loyalty.standing.StandingLoader;
import hu.kapcsolat.servicedesk.price.PlanPrice;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import org.springframework.stereotype.Component;

@Component
public class WhatIfService {
    private final PricingLoader pricingLoader;
    private final ChargeRepository charges;
    private final StandingLoader standings;
    private final Rulebook rulebook;

    WhatIfService(PricingLoader pricingLoader, ChargeRepository charges, StandingLoader standings, Rulebook rulebook) {
        this.pricingLoader = pricingLoader;
        this.charges = charges;
        this.standings = standings;
        this.rulebook = rulebook;
    }

    List<PlanOption> rank(List<PlanPrice> prices, Portfolio household, Contract contract, LocalDate from) {
        return prices.isEmpty()
                ? List.of()
                : PlanOption.ranked(prices, pricingLoader.of(household), household, contract, from);
    }

    WhatIfPreview of(Portfolio household, Contract contract, ContractScenario scenario) {
        return of(household, household, contract, scenario);
    }

    /** Losses are judged on the household as it is expected to be, since several requests can cause one together. */
    public WhatIfPreview of(Portfolio household, Portfolio expected, Contract contract, ContractScenario scenario) {
        Contract altered = scenario.applyTo(contract);
        Pricing before = pricingLoader.of(household);
        Pricing after = before.withChangedFacts(facts -> facts.with(altered));
        CustomerIds ids = household.customerIds();
        Standing standing = standings.query(household).fetched();
        Function<Portfolio, PointsImpact> effectOn = base -> new PointsImpact(
                base,
                scenario.applyTo(base, contract.id()),
                contract,
                scenario,
                standing.levels(),
                standing.forecast());

        YearMonth lastClosed = standing.forecast().nextToClose().minusMonths(1);
        YearMonth whole = YearMonth.from(scenario.from().minusDays(1)).plusMonths(1);
        Map<ContractId, Charge> bills = charges.of(ids, lastClosed);
        List<ContractFee> feesThen = before.fees(ids, lastClosed);
        return new WhatIfPreview(
                PricingImpact.of(before, after, household, scenario.from(), scenario.through()),
                effectOn.apply(expected)
                        .losses(standing.of(household.accountOf(contract.unitId()))
                                .balance()),
                effectOn.apply(household)
                        .scores(
                                estimate(bills, feesThen, before.fees(ids, whole), whole),
                                estimate(bills, feesThen, after.fees(ids, whole), whole),
                                whole));
    }

    private ToIntFunction<Unit> estimate(
            Map<ContractId, Charge> bills, List<ContractFee> feesThen, List<ContractFee> fees, YearMonth month) {
        Map<ContractId, BigDecimal> paidThen =
                feesThen.stream().collect(toMap(fee -> fee.contract().id(), ContractFee::payable));
        MonthRules rules = rulebook.in(month);
        Map<ContractId, Charge> estimated = new HashMap<>();
        for (ContractFee fee : fees) {
            ContractId id = fee.contract().id();
            Charge bill = bills.getOrDefault(id, new Charge(BigDecimal.ZERO, 0));
            BigDecimal rise = fee.payable()
                    .subtract(bills.containsKey(id) ? paidThen.getOrDefault(id, BigDecimal.ZERO) : BigDecimal.ZERO);
            if (fee.list().signum() > 0) {
                estimated.put(
                        id, new Charge(bill.netAmount().add(rules.programme().net(rise)), bill.incomingMinutes()));
            }
        }
        return unit -> ScoreInputs.of(unit, month, estimated, rules.terms().bonuses())
                .map(inputs -> ScoreBreakdown.of(
                                unit.id(), inputs, rules.terms().rates())
                        .total())
                .orElse(0);
    }
}
