package hu.kapcsolat.servicedesk.whatif;

import static java.util.stream.Collectors.toMap;

import hu.kapcsolat.bundle.pricing.ContractFee;
import hu.kapcsolat.bundle.pricing.Pricing;
import hu.kapcsolat.bundle.pricing.PricingImpact;
import hu.kapcsolat.bundle.pricing.PricingLoader;
import hu.kapcsolat.customer.billing.Charge;
import hu.kapcsolat.customer.billing.ChargeRepository;
import hu.kapcsolat.customer.contract.Contract;
import hu.kapcsolat.customer.household.Portfolio;
import hu.kapcsolat.customer.household.Unit;
import hu.kapcsolat.loyalty.ledger.Ledger;
import hu.kapcsolat.loyalty.level.LevelForecast;
import hu.kapcsolat.loyalty.level.LevelForecaster;
import hu.kapcsolat.loyalty.level.LevelHistory;
import hu.kapcsolat.loyalty.level.LevelRepository;
import hu.kapcsolat.loyalty.programme.Programme;
import hu.kapcsolat.loyalty.scoring.PlanBonusCatalogue;
import hu.kapcsolat.loyalty.scoring.ScoreBreakdown;
import hu.kapcsolat.loyalty.scoring.ScoreInputs;
import hu.kapcsolat.platform.time.Today;
import java.math.BigDecimal;
import java.time.YearMonth;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import org.springframework.stereotype.Component;

@Component
public class WhatIfService {
    private final PricingLoader pricings;
    private final LevelRepository levelSpells;
    private final LevelForecaster forecasts;
    private final Ledger ledger;
    private final ChargeRepository charges;
    private final PlanBonusCatalogue bonuses;
    private final Programme programme;
    private final Today today;

    WhatIfService(
            PricingLoader pricings,
            LevelRepository levelSpells,
            LevelForecaster forecasts,
            Ledger ledger,
            ChargeRepository charges,
            PlanBonusCatalogue bonuses,
            Programme programme,
            Today today) {
        this.pricings = pricings;
        this.levelSpells = levelSpells;
        this.forecasts = forecasts;
        this.ledger = ledger;
        this.charges = charges;
        this.bonuses = bonuses;
        this.programme = programme;
        this.today = today;
    }

    WhatIfPreview of(Portfolio household, Contract contract, ContractScenario supposition) {
        return of(household, household, contract, supposition);
    }

    /** Losses are judged on the household as it is expected to be, since several requests can cause one together. */
    public WhatIfPreview of(Portfolio household, Portfolio expected, Contract contract, ContractScenario supposition) {
        Contract altered = supposition.applyTo(contract);
        Pricing before = pricings.of(household);
        Pricing after = before.supposing(facts -> facts.with(altered));
        List<String> ids = household.customerIds();
        LevelForecast forecast = forecasts.of(ids, today.date());
        LevelHistory levels = levelSpells.of(ids);
        Function<Portfolio, PointsImpact> effectOn = base -> new PointsImpact(
                base, supposition.applyTo(base, contract.id()), contract, supposition, levels, forecast);

        YearMonth lastClosed = forecast.nextToClose().minusMonths(1);
        YearMonth whole = YearMonth.from(supposition.from().minusDays(1)).plusMonths(1);
        Map<String, Charge> bills = charges.of(ids, lastClosed);
        List<ContractFee> feesThen = before.fees(ids, lastClosed);
        return new WhatIfPreview(
                PricingImpact.of(before, after, household, supposition.from(), supposition.through()),
                effectOn.apply(expected)
                        .losses(ledger.lotsOf(ids)
                                .balance(List.of(household.accountOf(contract.unitId())), today.date())),
                effectOn.apply(household)
                        .scores(
                                estimate(bills, feesThen, before.fees(ids, whole), whole),
                                estimate(bills, feesThen, after.fees(ids, whole), whole),
                                whole));
    }

    private ToIntFunction<Unit> estimate(
            Map<String, Charge> bills, List<ContractFee> feesThen, List<ContractFee> fees, YearMonth month) {
        Map<String, BigDecimal> paidThen =
                feesThen.stream().collect(toMap(fee -> fee.contract().id(), ContractFee::payable));
        Map<String, Charge> estimated = new HashMap<>();
        for (ContractFee fee : fees) {
            String id = fee.contract().id();
            Charge bill = bills.getOrDefault(id, new Charge(BigDecimal.ZERO, 0));
            BigDecimal rise = fee.payable()
                    .subtract(bills.containsKey(id) ? paidThen.getOrDefault(id, BigDecimal.ZERO) : BigDecimal.ZERO);
            if (fee.list().signum() > 0) {
                estimated.put(id, new Charge(bill.netAmount().add(programme.net(rise)), bill.incomingMinutes()));
            }
        }
        return unit -> ScoreInputs.of(unit, month, estimated, bonuses)
                .map(inputs ->
                        ScoreBreakdown.of(unit.id(), inputs, programme.rates()).total())
                .orElse(0);
    }
}
