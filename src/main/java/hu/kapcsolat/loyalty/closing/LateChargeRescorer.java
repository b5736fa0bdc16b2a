package hu.kapcsolat.loyalty.closing;

import static hu.kapcsolat.customer.directory.CustomerIds.toCustomerIds;
import static java.util.Objects.requireNonNull;
import static java.util.function.Function.identity;
import static java.util.stream.Collectors.toMap;

import hu.kapcsolat.customer.billing.Charge;
import hu.kapcsolat.customer.billing.ChargeRepository;
import hu.kapcsolat.customer.contract.ContractId;
import hu.kapcsolat.customer.contract.UnitId;
import hu.kapcsolat.customer.directory.CustomerIds;
import hu.kapcsolat.customer.household.Portfolio;
import hu.kapcsolat.customer.household.Unit;
import hu.kapcsolat.loyalty.ledger.CorrectionPoster;
import hu.kapcsolat.loyalty.ledger.ScoreId;
import hu.kapcsolat.loyalty.level.LevelHistory;
import hu.kapcsolat.loyalty.level.LevelRules;
import hu.kapcsolat.loyalty.programme.ScoreRates;
import hu.kapcsolat.loyalty.scoring.ClosedMonthRepository;
import hu.kapcsolat.loyalty.scoring.CreditStatus;
import hu.kapcsolat.loyalty.scoring.PlanBonusCatalogue;
import hu.kapcsolat.loyalty.scoring.Score;
import hu.kapcsolat.loyalty.scoring.ScoreBreakdown;
import hu.kapcsolat.loyalty.scoring.ScoreInputs;
import hu.kapcsolat.loyalty.scoring.ScoreRepository;
import hu.kapcsolat.platform.time.MonthRange;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.springframework.stereotype.Component;

/** Scores corrected months again at their own rates. Later windows see the new score whether or not points move. */
@Component
class LateChargeRescorer {
    private final LateChargeRepository lateCharges;
    private final ChargeRepository charges;
    private final ScoreRepository scores;
    private final ClosedMonthRepository closedMonths;
    private final PlanBonusCatalogue bonuses;
    private final CorrectionPoster corrections;

    LateChargeRescorer(
            LateChargeRepository lateCharges,
            ChargeRepository charges,
            ScoreRepository scores,
            ClosedMonthRepository closedMonths,
            PlanBonusCatalogue bonuses,
            CorrectionPoster corrections) {
        this.lateCharges = lateCharges;
        this.charges = charges;
        this.scores = scores;
        this.closedMonths = closedMonths;
        this.bonuses = bonuses;
        this.corrections = corrections;
    }

    /** Posts the corrections that are waiting for these customers, and returns the change in points. */
    long correct(Portfolio portfolio, LevelHistory levels, YearMonth closing, LevelRules rules) {
        List<CorrectionPoster.Correction> due = new ArrayList<>();
        lateCharges
                .take(portfolio.customerIds())
                .forEach((month, contractIds) -> due.addAll(rescore(
                        new EarningRules(portfolio, levels, month, rules.isHistory(month)), contractIds, closing)));
        return corrections.post(portfolio, due, closing);
    }

    private List<CorrectionPoster.Correction> rescore(
            EarningRules then, List<ContractId> contractIds, YearMonth closing) {
        Portfolio portfolio = then.portfolio();
        YearMonth month = then.month();
        MonthRange only = MonthRange.of(month);
        List<Unit> units = contractIds.stream()
                .map(id -> portfolio.contract(id).orElseThrow().unitId())
                .distinct()
                .map(id -> portfolio.unit(id).orElseThrow())
                .toList();
        CustomerIds ids = units.stream().map(unit -> unit.id().customerId()).collect(toCustomerIds());
        Map<ContractId, Charge> billed = charges.of(ids, month);
        Map<UnitId, Score> before = scores.of(ids, only).stream().collect(toMap(Score::unit, identity()));
        ScoreRates rates = requireNonNull(closedMonths.ratesOf(only).get(month));

        List<Score> revised = new ArrayList<>();
        List<CorrectionPoster.Correction> due = new ArrayList<>();
        for (Unit unit : units) {
            // A month that was scored before a framework agreement is still put right.
            if (unit.customer().framework() && !before.containsKey(unit.id())) {
                continue;
            }
            Score old = before.getOrDefault(unit.id(), Score.none(unit.id(), month, wasNotEarning(then.outcome(unit))));
            ScoreInputs inputs =
                    ScoreInputs.of(unit, month, billed, bonuses, old.inputs()).orElse(ScoreInputs.NO_CHARGE);
            if (!inputs.equals(old.inputs())) {
                int score = ScoreBreakdown.of(unit.id(), inputs, rates).total();
                revised.add(new Score(unit.id(), month, inputs, score, old.outcome()));
                if (old.outcome() == CreditStatus.CREDITED) {
                    due.add(new CorrectionPoster.Correction(
                            new ScoreId(unit.id(), month), then.holder(unit), (long) score - old.score()));
                }
            }
        }
        scores.replace(
                revised.stream()
                        .flatMap(score -> Stream.ofNullable(before.get(score.unit())))
                        .toList(),
                revised,
                closing);
        return due;
    }

    /**
     * Returns the status of a month with no stored score. A unit that was earning then would have one, so it was not,
     * whatever its account has become since.
     */
    private static CreditStatus wasNotEarning(CreditStatus today) {
        return today == CreditStatus.CREDITED ? CreditStatus.NO_LEVEL : today;
    }
}
