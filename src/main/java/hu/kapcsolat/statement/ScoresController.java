package hu.kapcsolat.statement;

import hu.kapcsolat.customer.Portfolios;
import hu.kapcsolat.customer.Subscriber;
import hu.kapcsolat.customer.Unit;
import hu.kapcsolat.platform.web.Pages;
import hu.kapcsolat.programme.Months;
import hu.kapcsolat.scoring.ClosedMonths;
import hu.kapcsolat.scoring.Sums;
import java.util.List;
import java.util.Optional;
import org.springframework.security.core.annotation.AuthenticationPrincipal;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.ModelAndView;

/** A unit's last twelve scores, those that were not credited too, with the reason. */
@Controller
class ScoresController {
    private static final int MONTHS = 12;

    private final Portfolios portfolios;
    private final ClosedMonths closedMonths;
    private final Sums sums;

    ScoresController(Portfolios portfolios, ClosedMonths closedMonths, Sums sums) {
        this.portfolios = portfolios;
        this.closedMonths = closedMonths;
        this.sums = sums;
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
            throw Pages.notFound();
        }
        List<Sums.Explained> scores = closedMonths
                .finished()
                .flatMap(closed -> chosen.map(unit -> sums.of(unit.id(), Months.endingWith(closed.last(), MONTHS))))
                .orElse(List.of());
        return new ModelAndView("statement/scores")
                .addObject("units", units)
                .addObject("chosen", chosen.orElse(null))
                .addObject("scores", scores);
    }
}
