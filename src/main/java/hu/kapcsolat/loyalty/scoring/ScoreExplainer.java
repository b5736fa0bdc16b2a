package hu.kapcsolat.loyalty.scoring;

import static java.util.Objects.requireNonNull;

import hu.kapcsolat.customer.contract.UnitId;
import hu.kapcsolat.customer.directory.CustomerIds;
import hu.kapcsolat.loyalty.programme.ScoreRates;
import hu.kapcsolat.platform.time.MonthRange;
import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import org.springframework.stereotype.Component;

/** Works past scores out again from their stored inputs and their month's rates. */
@Component
public class ScoreExplainer {
    private final ScoreRepository scores;
    private final ClosedMonthRepository closedMonths;

    ScoreExplainer(ScoreRepository scores, ClosedMonthRepository closedMonths) {
        this.scores = scores;
        this.closedMonths = closedMonths;
    }

    /** Returns the unit's scores in those months, newest first. */
    public List<ExplainedScore> of(UnitId unit, MonthRange months) {
        Map<YearMonth, ScoreRates> rates = closedMonths.ratesOf(months);
        return scores.of(CustomerIds.of(unit.customerId()), months).stream()
                .filter(score -> score.unit().equals(unit))
                .map(score -> new ExplainedScore(
                        score, ScoreBreakdown.of(unit, score.inputs(), requireNonNull(rates.get(score.month())))))
                .toList();
    }

    /** Returns the month's sum as it stood after the close of {@code closed}, before any later correction. */
    public ScoreBreakdown after(YearMonth closed, UnitId unit, YearMonth month) {
        MonthRange only = MonthRange.of(month);
        return scores.replaced(unit, month).tailMap(closed.plusMonths(1)).values().stream()
                .findFirst()
                .map(score -> ScoreBreakdown.of(
                        unit,
                        score.inputs(),
                        requireNonNull(closedMonths.ratesOf(only).get(month))))
                .orElseGet(() -> of(unit, only).get(0).breakdown());
    }
}
