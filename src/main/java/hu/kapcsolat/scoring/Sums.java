package hu.kapcsolat.scoring;

import static java.util.Objects.requireNonNull;

import hu.kapcsolat.customer.UnitId;
import hu.kapcsolat.programme.Months;
import hu.kapcsolat.programme.Rates;
import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import org.springframework.stereotype.Component;

/** Works past scores out again from their stored inputs and their month's rates. */
@Component
public class Sums {
    private final Scores scores;
    private final ClosedMonths closedMonths;

    Sums(Scores scores, ClosedMonths closedMonths) {
        this.scores = scores;
        this.closedMonths = closedMonths;
    }

    public record Explained(Score score, Sum sum) {}

    /** Newest first. */
    public List<Explained> of(UnitId unit, Months months) {
        Map<YearMonth, Rates> rates = closedMonths.ratesOf(months);
        return scores.of(List.of(unit.customerId()), months).stream()
                .filter(score -> score.unit().equals(unit))
                .map(score ->
                        new Explained(score, Sum.of(unit, score.inputs(), requireNonNull(rates.get(score.month())))))
                .toList();
    }

    /** The month's sum as it stood after the close of {@code closed}, before any later correction. */
    public Sum after(YearMonth closed, UnitId unit, YearMonth month) {
        Months only = Months.of(month);
        return scores.replaced(unit, month).tailMap(closed.plusMonths(1)).values().stream()
                .findFirst()
                .map(score -> Sum.of(
                        unit,
                        score.inputs(),
                        requireNonNull(closedMonths.ratesOf(only).get(month))))
                .orElseGet(() -> of(unit, only).get(0).sum());
    }
}
