package hu.kapcsolat.guide;

import hu.kapcsolat.ledger.Lot;
import hu.kapcsolat.platform.Today;
import hu.kapcsolat.platform.web.FormErrors;
import hu.kapcsolat.platform.web.Pages;
import hu.kapcsolat.programme.Programme;
import hu.kapcsolat.scoring.PlanBonuses;
import hu.kapcsolat.scoring.ScoreInputs;
import hu.kapcsolat.scoring.Sum;
import io.github.wimdeblauwe.htmx.spring.boot.mvc.HtmxRequest;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.servlet.ModelAndView;

@Controller
class GuideController {
    private final Programme programme;
    private final PlanBonuses bonuses;
    private final Today today;

    GuideController(Programme programme, PlanBonuses bonuses, Today today) {
        this.programme = programme;
        this.bonuses = bonuses;
        this.today = today;
    }

    @GetMapping("/how-it-works")
    ModelAndView guide(Example example, HtmxRequest htmx) {
        ModelAndView page = Pages.orFragment("guide/guide", "#calculator", htmx)
                .addObject("programme", programme)
                .addObject("bonuses", bonuses.forIndividuals())
                .addObject("month", today.month())
                .addObject("lastDay", Lot.lastDay(Lot.creditDay(today.month()), programme.lotMonths()));
        FormErrors errors = new FormErrors();
        ScoreInputs inputs = example.read(bonuses.forIndividuals(), errors);
        return errors.any() ? errors.on(page) : page.addObject("estimate", estimate(example.isHome(), inputs));
    }

    private Estimate estimate(boolean home, ScoreInputs inputs) {
        return home
                ? Estimate.of(
                        Sum.ofHome(inputs, programme.rates()),
                        programme.levels().home(),
                        programme)
                : Estimate.of(
                        Sum.ofMobile(inputs, programme.rates()),
                        programme.levels().mobile(),
                        programme);
    }
}
