package hu.kapcsolat.loyalty.level;

import static java.util.stream.Collectors.groupingBy;

import hu.kapcsolat.customer.directory.CustomerIds;
import hu.kapcsolat.loyalty.programme.LevelTerms;
import hu.kapcsolat.loyalty.programme.Programme;
import hu.kapcsolat.loyalty.programme.ScoreRates;
import hu.kapcsolat.loyalty.scoring.ClosedMonthRepository;
import hu.kapcsolat.loyalty.scoring.Score;
import hu.kapcsolat.loyalty.scoring.ScoreRepository;
import hu.kapcsolat.platform.time.MonthRange;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Optional;
import org.springframework.stereotype.Component;

/** Loads what a forecast needs. */
@Component
public class LevelForecaster {
    private final ClosedMonthRepository closedMonths;
    private final ScoreRepository scores;
    private final LevelTerms terms;
    private final ScoreRates rates;

    LevelForecaster(ClosedMonthRepository closedMonths, ScoreRepository scores, Programme programme) {
        this.rates = programme.rates();
        this.closedMonths = closedMonths;
        this.scores = scores;
        this.terms = programme.levels();
    }

    public LevelForecast of(CustomerIds customerIds, LocalDate today) {
        Optional<MonthRange> closed = closedMonths.finished();
        YearMonth nextToClose =
                closed.map(months -> months.last().plusMonths(1)).orElse(YearMonth.from(today));
        LevelRules rules = new LevelRules(terms, closed.map(MonthRange::first).orElse(nextToClose));
        return new LevelForecast(
                rules,
                rates,
                scores.of(customerIds, terms.window(nextToClose)).stream().collect(groupingBy(Score::unit)),
                nextToClose,
                today);
    }
}
