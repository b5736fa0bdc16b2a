package hu.kapcsolat.loyalty.scoring;

import static java.util.Objects.requireNonNull;

import hu.kapcsolat.customer.contract.UnitId;
import hu.kapcsolat.customer.directory.CustomerIds;
import hu.kapcsolat.loyalty.programme.ScoreRates;
import hu.kapcsolat.platform.time.MonthRange;
import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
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

    /** Returns the month's score as its own close made it. */
    public ExplainedScore asClosed(UnitId unit, YearMonth month) {
        return explain(scores.replaced(unit, month), unit, month).get(0);
    }

    /** Returns the month's score before and after the repair, or nothing if that left it as it was. */
    public List<ExplainedScore> aroundRepair(String reference, UnitId unit, YearMonth month) {
        List<ReplacedScore> versions = scores.replaced(unit, month);
        int before = (int) versions.stream()
                .takeWhile(version -> !reference.equals(version.reference()))
                .count();
        return before == versions.size()
                ? List.of()
                : explain(versions, unit, month).subList(before, before + 2);
    }

    /** Returns the earlier versions, and then the score as it is now. */
    private List<ExplainedScore> explain(List<ReplacedScore> versions, UnitId unit, YearMonth month) {
        MonthRange only = MonthRange.of(month);
        ScoreRates rates = requireNonNull(closedMonths.ratesOf(only).get(month));
        return Stream.concat(
                        versions.stream().map(ReplacedScore::score),
                        scores.of(CustomerIds.of(unit.customerId()), only).stream()
                                .filter(score -> score.unit().equals(unit)))
                .map(score -> new ExplainedScore(score, ScoreBreakdown.of(unit, score.inputs(), rates)))
                .toList();
    }
}
