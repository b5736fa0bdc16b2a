package hu.kapcsolat.loyalty.statement;

import hu.kapcsolat.customer.directory.Subscriber;
import hu.kapcsolat.customer.household.PortfolioLoader;
import hu.kapcsolat.customer.household.Unit;
import hu.kapcsolat.loyalty.scoring.ClosedMonthRepository;
import hu.kapcsolat.loyalty.scoring.ExplainedScore;
import hu.kapcsolat.loyalty.scoring.ScoreExplainer;
import hu.kapcsolat.platform.NotFoundException;
import hu.kapcsolat.platform.time.MonthRange;
import java.util.List;
import java.util.Optional;
import org.springframework.security.core.annotation.AuthenticationPrincipal;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.ModelAndView;

/** Shows a unit's last twelve scores, with the reason for any that was not credited. */
@Controller
class ScoresController {
    private static final int MONTHS = 12;

    private final PortfolioLoader portfolios;
    private final ClosedMonthRepository closedMonths;
    private final ScoreExplainer explainer;

    ScoresController(PortfolioLoader portfolios, ClosedMonthRepository closedMonths, ScoreExplainer explainer) {
        this.portfolios = portfolios;
        this.closedMonths = closedMonths;
        this.explainer = explainer;
    }

    @GetMapping("/points/scores")
    ModelAndView scores(
            @AuthenticationPrincipal Subscriber subscriber,
            @RequestParam(name = "unit", defaultValue = "") String key) {
        List<Unit> units = portfolios.householdOf(subscriber.customerId()).units();
        Optional<Unit> chosen = units.stream()
                .filter(unit -> key.isEmpty() || unit.id().key().equals(key))
                .findFirst();
        if (chosen.isEmpty() && !key.isEmpty()) {
            throw new NotFoundException();
        }
        List<ExplainedScore> scores = closedMonths
                .finished()
                .flatMap(closed ->
                        chosen.map(unit -> explainer.of(unit.id(), MonthRange.endingWith(closed.last(), MONTHS))))
                .orElse(List.of());
        return new ModelAndView("loyalty/statement/scores")
                .addObject("units", units)
                .addObject("chosen", chosen.orElse(null))
                .addObject("scores", scores);
    }
}
