package hu.kapcsolat.closing;

import static java.util.Objects.requireNonNull;
import static java.util.function.Function.identity;
import static java.util.stream.Collectors.toMap;

import hu.kapcsolat.customer.Charge;
import hu.kapcsolat.customer.Charges;
import hu.kapcsolat.customer.Portfolio;
import hu.kapcsolat.customer.Unit;
import hu.kapcsolat.customer.UnitId;
import hu.kapcsolat.ledger.Corrections;
import hu.kapcsolat.ledger.ScoreRef;
import hu.kapcsolat.level.Levels;
import hu.kapcsolat.programme.Months;
import hu.kapcsolat.programme.Rates;
import hu.kapcsolat.scoring.ClosedMonths;
import hu.kapcsolat.scoring.PlanBonuses;
import hu.kapcsolat.scoring.Score;
import hu.kapcsolat.scoring.ScoreInputs;
import hu.kapcsolat.scoring.Scores;
import hu.kapcsolat.scoring.Sum;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.springframework.stereotype.Component;

/** Scores corrected months again at their own rates. Later windows see the new score whether or not points move. */
@Component
class Rescoring {
    private final LateCharges lateCharges;
    private final Charges charges;
    private final Scores scores;
    private final ClosedMonths closedMonths;
    private final PlanBonuses bonuses;
    private final Corrections corrections;

    Rescoring(
            LateCharges lateCharges,
            Charges charges,
            Scores scores,
            ClosedMonths closedMonths,
            PlanBonuses bonuses,
            Corrections corrections) {
        this.lateCharges = lateCharges;
        this.charges = charges;
        this.scores = scores;
        this.closedMonths = closedMonths;
        this.bonuses = bonuses;
        this.corrections = corrections;
    }

    /** Returns the change in points. */
    long correct(Portfolio portfolio, Levels levels, YearMonth closing) {
        List<Corrections.Correction> due = new ArrayList<>();
        lateCharges
                .take(portfolio.customerIds())
                .forEach((month, contractIds) ->
                        due.addAll(rescore(new Earning(portfolio, levels, month), contractIds, closing)));
        return corrections.post(portfolio, due, closing);
    }

    private List<Corrections.Correction> rescore(Earning then, List<String> contractIds, YearMonth closing) {
        Portfolio portfolio = then.portfolio();
        YearMonth month = then.month();
        Months only = Months.of(month);
        List<Unit> units = contractIds.stream()
                .map(id -> portfolio.contract(id).orElseThrow().unitId())
                .distinct()
                .map(id -> portfolio.unit(id).orElseThrow())
                .toList();
        List<String> ids = units.stream().map(unit -> unit.id().customerId()).toList();
        Map<String, Charge> billed = charges.of(ids, month);
        Map<UnitId, Score> before = scores.of(ids, only).stream().collect(toMap(Score::unit, identity()));
        Rates rates = requireNonNull(closedMonths.ratesOf(only).get(month));

        List<Score> revised = new ArrayList<>();
        List<Corrections.Correction> due = new ArrayList<>();
        for (Unit unit : units) {
            // A month that was scored before a framework agreement is still put right.
            if (unit.customer().framework() && !before.containsKey(unit.id())) {
                continue;
            }
            Score old = before.getOrDefault(
                    unit.id(),
                    new Score(unit.id(), month, ScoreInputs.NO_CHARGE, 0, wasNotEarning(then.outcome(unit))));
            ScoreInputs.of(unit, month, billed, bonuses, old.inputs())
                    .filter(inputs -> !inputs.equals(old.inputs()))
                    .ifPresent(inputs -> {
                        int score = Sum.of(unit.id(), inputs, rates).total();
                        revised.add(new Score(unit.id(), month, inputs, score, old.outcome()));
                        if (old.outcome() == Score.Outcome.CREDITED) {
                            due.add(new Corrections.Correction(
                                    new ScoreRef(unit.id(), month), then.holder(unit), (long) score - old.score()));
                        }
                    });
        }
        scores.replace(
                revised.stream()
                        .flatMap(score -> Stream.ofNullable(before.get(score.unit())))
                        .toList(),
                revised,
                closing);
        return due;
    }

    /** A unit that was earning has a score on record, whatever its account has become since. */
    private static Score.Outcome wasNotEarning(Score.Outcome today) {
        return today == Score.Outcome.CREDITED ? Score.Outcome.NO_LEVEL : today;
    }
}
