package hu.kapcsolat.loyalty.guide;

import hu.kapcsolat.loyalty.campaign.CampaignRepository;
import hu.kapcsolat.loyalty.ledger.Lot;
import hu.kapcsolat.loyalty.programme.Programme;
import hu.kapcsolat.loyalty.scoring.PlanBonusCatalogue;
import hu.kapcsolat.loyalty.scoring.Rulebook;
import hu.kapcsolat.loyalty.scoring.ScoreBreakdown;
import hu.kapcsolat.loyalty.scoring.ScoreInputs;
import hu.kapcsolat.platform.form.FormErrors;
import hu.kapcsolat.platform.time.Today;
import hu.kapcsolat.platform.web.Pages;
import io.github.wimdeblauwe.htmx.spring.boot.mvc.HtmxRequest;
import java.time.YearMonth;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.ModelAttribute;
import org.springframework.web.servlet.ModelAndView;

@Controller
class GuideController {
    private final Today today;
    private final Rulebook rulebook;
    private final CampaignRepository campaigns;

    GuideController(Today today, Rulebook rulebook, CampaignRepository campaigns) {
        this.today = today;
        this.rulebook = rulebook;
        this.campaigns = campaigns;
    }

    @GetMapping("/how-it-works")
    ModelAndView guide(@ModelAttribute("calculator") CalculatorForm calculator, HtmxRequest htmx) {
        YearMonth now = today.month();
        Programme programme = rulebook.programmeIn(now);
        PlanBonusCatalogue bonuses = rulebook.in(now).bonuses();
        ModelAndView page = Pages.orFragment("loyalty/guide/guide", "#calculator", htmx)
                .addObject("programme", programme)
                .addObject("bonuses", bonuses.forIndividuals())
                .addObject(
                        "changes",
                        rulebook.changesAfter(now).stream()
                                .flatMap(from ->
                                        RuleChange.between(rulebook.in(from.minusMonths(1)), rulebook.in(from), from)
                                                .stream())
                                .toList())
                .addObject(
                        "campaigns",
                        campaigns.findStarted().stream()
                                .filter(campaign -> campaign.isAdvertisedIn(now))
                                .toList())
                .addObject("month", now)
                .addObject("lastDay", Lot.lastDay(Lot.creditDay(now), programme.lotMonths()));
        FormErrors errors = new FormErrors();
        ScoreInputs inputs = calculator.read(bonuses.forIndividuals(), errors);
        return errors.any()
                ? errors.on(page)
                : page.addObject("estimate", estimate(calculator.isHome(), inputs, programme));
    }

    private static PointsEstimate estimate(boolean home, ScoreInputs inputs, Programme programme) {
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
