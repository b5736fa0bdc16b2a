package hu.kapcsolat.whatif;

import static java.util.stream.Collectors.toMap;

import hu.kapcsolat.bundle.Fee;
import hu.kapcsolat.bundle.Impact;
import hu.kapcsolat.bundle.Pricing;
import hu.kapcsolat.bundle.Pricings;
import hu.kapcsolat.customer.Charge;
import hu.kapcsolat.customer.Charges;
import hu.kapcsolat.customer.Contract;
import hu.kapcsolat.customer.Portfolio;
import hu.kapcsolat.customer.Unit;
import hu.kapcsolat.ledger.Ledger;
import hu.kapcsolat.level.Forecast;
import hu.kapcsolat.level.Forecasts;
import hu.kapcsolat.level.LevelSpells;
import hu.kapcsolat.level.Levels;
import hu.kapcsolat.platform.Phrase;
import hu.kapcsolat.platform.Today;
import hu.kapcsolat.programme.Programme;
import hu.kapcsolat.scoring.PlanBonuses;
import hu.kapcsolat.scoring.ScoreInputs;
import hu.kapcsolat.scoring.Sum;
import java.math.BigDecimal;
import java.time.YearMonth;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import org.springframework.stereotype.Component;

@Component
public class WhatIf {
    private final Pricings pricings;
    private final LevelSpells levelSpells;
    private final Forecasts forecasts;
    private final Ledger ledger;
    private final Charges charges;
    private final PlanBonuses bonuses;
    private final Programme programme;
    private final Today today;

    WhatIf(
            Pricings pricings,
            LevelSpells levelSpells,
            Forecasts forecasts,
            Ledger ledger,
            Charges charges,
            PlanBonuses bonuses,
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

    public record Preview(Impact impact, List<Phrase> losses, List<Phrase> scores) {}

    Preview of(Portfolio household, Contract contract, Supposition supposition) {
        return of(household, household, contract, supposition);
    }

    /** Losses are judged on the household as it is expected to be, since several requests can cause one together. */
    public Preview of(Portfolio household, Portfolio expected, Contract contract, Supposition supposition) {
        Contract altered = supposition.applyTo(contract);
        Pricing before = pricings.of(household);
        Pricing after = before.supposing(facts -> facts.with(altered));
        List<String> ids = household.customerIds();
        Forecast forecast = forecasts.of(ids, today.date());
        Levels levels = levelSpells.of(ids);
        Function<Portfolio, PointsEffect> effectOn = base -> new PointsEffect(
                base, supposition.applyTo(base, contract.id()), contract, supposition, levels, forecast);

        YearMonth lastClosed = forecast.nextToClose().minusMonths(1);
        YearMonth whole = YearMonth.from(supposition.from().minusDays(1)).plusMonths(1);
        Map<String, Charge> bills = charges.of(ids, lastClosed);
        List<Fee> feesThen = before.fees(ids, lastClosed);
        return new Preview(
                Impact.of(before, after, household, supposition.from(), supposition.through()),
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
            Map<String, Charge> bills, List<Fee> feesThen, List<Fee> fees, YearMonth month) {
        Map<String, BigDecimal> paidThen =
                feesThen.stream().collect(toMap(fee -> fee.contract().id(), Fee::payable));
        Map<String, Charge> estimated = new HashMap<>();
        for (Fee fee : fees) {
            String id = fee.contract().id();
            Charge bill = bills.getOrDefault(id, new Charge(BigDecimal.ZERO, 0));
            BigDecimal rise = fee.payable()
                    .subtract(bills.containsKey(id) ? paidThen.getOrDefault(id, BigDecimal.ZERO) : BigDecimal.ZERO);
            if (fee.list().signum() > 0) {
                estimated.put(id, new Charge(bill.netAmount().add(programme.net(rise)), bill.incomingMinutes()));
            }
        }
        return unit -> ScoreInputs.of(unit, month, estimated, bonuses)
                .map(inputs -> Sum.of(unit.id(), inputs, programme.rates()).total())
                .orElse(0);
    }
}
