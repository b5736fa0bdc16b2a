package hu.kapcsolat.loyalty.marketing;

import hu.kapcsolat.loyalty.campaign.Campaign;
import hu.kapcsolat.loyalty.campaign.CampaignRepository;
import hu.kapcsolat.loyalty.campaign.StoredCampaign;
import hu.kapcsolat.loyalty.programme.Points;
import hu.kapcsolat.platform.NotFoundException;
import hu.kapcsolat.platform.RefusalException;
import hu.kapcsolat.platform.database.TransactionRunner;
import hu.kapcsolat.platform.form.Field;
import hu.kapcsolat.platform.form.Form;
import hu.kapcsolat.platform.form.FormPage;
import hu.kapcsolat.platform.form.Once;
import hu.kapcsolat.platform.form.Review;
import hu.kapcsolat.platform.i18n.Phrase;
import hu.kapcsolat.platform.web.Pages;
import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.ModelAndView;
import org.springframework.web.servlet.mvc.support.RedirectAttributes;

/** Ends a campaign early, or calls it off. */
@Controller
@RequestMapping(CampaignController.LIST + "/{campaign}/end")
class CampaignEndController {
    private final CampaignRepository campaigns;
    private final CampaignService service;
    private final TransactionRunner transactions;

    CampaignEndController(CampaignRepository campaigns, CampaignService service, TransactionRunner transactions) {
        this.campaigns = campaigns;
        this.service = service;
        this.transactions = transactions;
    }

    @GetMapping
    ModelAndView form(@PathVariable("campaign") int id) {
        return page(running(campaigns.find(id))).blank();
    }

    @Once
    @PostMapping
    ModelAndView end(
            @PathVariable("campaign") int id, @RequestParam Map<String, String> typed, RedirectAttributes flash) {
        Campaign campaign = running(campaigns.lock(id));
        FormPage page = page(campaign);
        return page.review(typed, (answers, errors) -> {
            YearMonth last = YearMonth.parse(answers.text("last_month"));
            long taken = campaigns.costOf(id).entrySet().stream()
                    .filter(month -> month.getKey().isAfter(last))
                    .mapToLong(Map.Entry::getValue)
                    .sum();
            return Review.of(
                    page.form().inWords(answers),
                    taken == 0
                            ? Phrase.of("campaign.end.outcome")
                            : Phrase.of("campaign.end.takes", Points.inWords(taken)),
                    () -> transactions
                            .attempt(() -> service.end(campaign, last))
                            .map(failure -> Pages.warned(page.back(), flash, reasonOf(failure)))
                            .orElseGet(() -> Pages.done(page.back(), flash, Phrase.of("form.saved"))));
        });
    }

    /** A close or an import may be in the way. */
    private static Phrase reasonOf(RuntimeException failure) {
        if (failure instanceof RefusalException refusal) {
            return refusal.reason();
        }
        throw failure;
    }

    private static Campaign running(Optional<StoredCampaign> stored) {
        return stored.filter(StoredCampaign::started)
                .map(StoredCampaign::campaign)
                .filter(campaign -> !campaign.isCalledOff())
                .orElseThrow(NotFoundException::new);
    }

    private static FormPage page(Campaign campaign) {
        YearMonth first = campaign.months().first();
        List<Field.Option> choices = campaign.months().each().stream()
                .map(month -> month.minusMonths(1))
                .map(last -> new Field.Option(
                        last.toString(), last.isBefore(first) ? Phrase.of("field.last_month.none") : Phrase.text(last)))
                .toList();
        return new FormPage(
                        "campaign.end",
                        campaign.name().phrase(),
                        CampaignController.pageOf(campaign.id()),
                        Form.of(Field.radio("last_month", choices)))
                .withReview();
    }
}
