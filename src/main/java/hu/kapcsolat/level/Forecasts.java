package hu.kapcsolat.level;

import static java.util.stream.Collectors.groupingBy;

import hu.kapcsolat.programme.LevelTerms;
import hu.kapcsolat.programme.Months;
import hu.kapcsolat.programme.Programme;
import hu.kapcsolat.scoring.ClosedMonths;
import hu.kapcsolat.scoring.Score;
import hu.kapcsolat.scoring.Scores;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Collection;
import java.util.Optional;
import org.springframework.stereotype.Component;

/** Loads what a forecast needs. */
@Component
public class Forecasts {
    private final ClosedMonths closedMonths;
    private final Scores scores;
    private final LevelTerms terms;

    Forecasts(ClosedMonths closedMonths, Scores scores, Programme programme) {
        this.closedMonths = closedMonths;
        this.scores = scores;
        this.terms = programme.levels();
    }

    public Forecast of(Collection<String> customerIds, LocalDate today) {
        Optional<Months> closed = closedMonths.finished();
        YearMonth nextToClose =
                closed.map(months -> months.last().plusMonths(1)).orElse(YearMonth.from(today));
        LevelRules rules = new LevelRules(terms, closed.map(Months::first).orElse(nextToClose));
        return new Forecast(
                rules,
                scores.of(customerIds, terms.window(nextToClose)).stream().collect(groupingBy(Score::unit)),
                nextToClose,
                today);
    }
}
