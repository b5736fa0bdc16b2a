package hu.kapcsolat.loyalty.guide;

import hu.kapcsolat.loyalty.ledger.Lot;
import hu.kapcsolat.loyalty.programme.Programme;
import hu.kapcsolat.loyalty.scoring.PlanBonusCatalogue;
import hu.kapcsolat.loyalty.scoring.ScoreBreakdown;
import hu.kapcsolat.loyalty.scoring.ScoreInputs;
import hu.kapcsolat.platform.form.FormErrors;
import hu.kapcsolat.platform.time.Today;
import hu.kapcsolat.platform.web.Pages;
import io.github.wimdeblauwe.htmx.spring.boot.mvc.HtmxRequest;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.ModelAttribute;
import org.springframework.web.servlet.ModelAndView;

@Controller
class GuideController {
    private final Programme programme;
    private final PlanBonusCatalogue bonuses;
    private final Today today;

    GuideController(Programme programme, PlanBonusCatalogue bonuses, Today today) {
        this.programme = programme;
        this.bonuses = bonuses;
        this.today = today;
    }

    @GetMapping("/how-it-works")
    ModelAndView guide(@ModelAttribute("calculator") CalculatorForm calculator, HtmxRequest htmx) {
        ModelAndView page = Pages.orFragment("loyalty/guide/guide", "#calculator", htmx)
                .addObject("programme", programme)
                .addObject("bonuses", bonuses.forIndividuals())
                .addObject("month", today.month())
                .addObject("lastDay", Lot.lastDay(Lot.creditDay(today.month()), programme.lotMonths()));
        FormErrors errors = new FormErrors();
        ScoreInputs inputs = calculator.read(bonuses.forIndividuals(), errors);
        return errors.any() ? errors.on(page) : page.addObject("estimate", estimate(calculator.isHome(), inputs));
    }

    private PointsEstimate estimate(boolean home, ScoreInputs inputs) {
        return home
                ? PointsEstimate.of(
                        ScoreBreakdown.ofHome(inputs, programme.rates()),
                        programme.levels().home(),
                        programme)
                : PointsEstimate.of(
                        ScoreBreakdown.ofMobile(inputs, programme.rates()),
                        programme.levels().mobile(),
                        programme);
    }
}
