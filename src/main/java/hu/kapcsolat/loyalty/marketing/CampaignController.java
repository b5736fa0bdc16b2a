package hu.kapcsolat.loyalty.marketing;

import hu.kapcsolat.customer.directory.CustomerId;
import hu.kapcsolat.identity.session.Roles;
import hu.kapcsolat.loyalty.campaign.Campaign;
import hu.kapcsolat.loyalty.campaign.CampaignRepository;
import hu.kapcsolat.loyalty.campaign.StoredCampaign;
import hu.kapcsolat.loyalty.programme.ListReader;
import hu.kapcsolat.loyalty.scoring.ClosedMonthRepository;
import hu.kapcsolat.loyalty.scoring.Rulebook;
import hu.kapcsolat.platform.NotFoundException;
import hu.kapcsolat.platform.RefusalException;
import hu.kapcsolat.platform.form.Once;
import hu.kapcsolat.platform.i18n.Phrase;
import hu.kapcsolat.platform.job.JobRepository;
import hu.kapcsolat.platform.web.Pages;
import hu.kapcsolat.platform.web.UploadRoute;
import io.github.wimdeblauwe.htmx.spring.boot.mvc.HtmxRequest;
import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.context.annotation.Bean;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.multipart.MultipartFile;
import org.springframework.web.servlet.ModelAndView;
import org.springframework.web.servlet.mvc.support.RedirectAttributes;

/** A draft's page is its review: it shows the forecast, and only then offers to start it. */
@Controller
@RequestMapping(CampaignController.LIST)
class CampaignController {
    static final String LIST = "/staff/admin/campaigns";

    private final CampaignRepository campaigns;
    private final CampaignService service;
    private final CampaignForm form;
    private final ListReader lists;
    private final JobRepository jobs;
    private final ClosedMonthRepository closedMonths;
    private final Rulebook rulebook;

    CampaignController(
            CampaignRepository campaigns,
            CampaignService service,
            CampaignForm form,
            ListReader lists,
            JobRepository jobs,
            ClosedMonthRepository closedMonths,
            Rulebook rulebook) {
        this.campaigns = campaigns;
        this.service = service;
        this.form = form;
        this.lists = lists;
        this.jobs = jobs;
        this.closedMonths = closedMonths;
        this.rulebook = rulebook;
    }

    record MonthCost(YearMonth month, long points, long forints) {}

    @Bean
    static UploadRoute campaignLists() {
        return new UploadRoute(LIST + "/*/list", Roles.MARKETING, 25);
    }

    @GetMapping
    ModelAndView list() {
        return new ModelAndView("loyalty/marketing/campaigns").addObject("campaigns", campaigns.findAll());
    }

    @GetMapping("/edit")
    ModelAndView edit(@RequestParam(defaultValue = "0") int id) {
        return form.page(campaigns.find(id).filter(stored -> !stored.started()).map(StoredCampaign::campaign), Map.of())
                .blank();
    }

    @Once
    @PostMapping("/edit")
    ModelAndView save(
            @RequestParam(defaultValue = "0") int editing,
            @RequestParam Map<String, String> typed,
            RedirectAttributes flash) {
        Optional<StoredCampaign> stored = campaigns.lock(editing);
        if (stored.filter(StoredCampaign::started).isPresent()) {
            return Pages.warned(pageOf(editing), flash, Phrase.of("campaign.started-already"));
        }
        return form.page(stored.map(StoredCampaign::campaign), typed).submit(typed, (answers, errors) -> {
            Campaign draft = form.read(stored.isPresent() ? editing : 0, answers, errors);
            return Pages.redirect(errors.any() ? LIST : pageOf(service.saveDraft(draft)));
        });
    }

    @GetMapping("/{campaign}")
    ModelAndView show(@PathVariable("campaign") int id, HtmxRequest htmx) {
        StoredCampaign stored = campaigns.find(id).orElseThrow(NotFoundException::new);
        Map<YearMonth, Long> spent = campaigns.costOf(id);
        List<MonthCost> cost = closedMonths.finished().stream()
                .flatMap(closed -> closed.each().stream())
                .filter(month -> stored.started()
                        && (stored.campaign().months().contains(month) || spent.getOrDefault(month, 0L) != 0))
                .map(month -> new MonthCost(
                        month,
                        spent.getOrDefault(month, 0L),
                        rulebook.programmeIn(month)
                                .worth(spent.getOrDefault(month, 0L))
                                .value()))
                .toList();
        return Pages.orFragment("loyalty/marketing/campaign", "#forecast", htmx)
                .addObject("stored", stored)
                .addObject("campaign", stored.campaign())
                .addObject("path", pageOf(id))
                .addObject("forecast", stored.forecast() == null ? null : Forecast.ofJson(stored.forecast()))
                .addObject(
                        "job",
                        stored.forecast() == null
                                ? jobs.find(stored.forecastJob()).orElse(null)
                                : null)
                .addObject("obstacle", service.obstacleToStart(stored).orElse(null))
                .addObject("cost", cost)
                .addObject(
                        "costPoints", cost.stream().mapToLong(MonthCost::points).sum())
                .addObject(
                        "costForints",
                        cost.stream().mapToLong(MonthCost::forints).sum());
    }

    @Once
    @PostMapping("/{campaign}")
    ModelAndView decide(
            @PathVariable("campaign") int id,
            @RequestParam(defaultValue = "") String step,
            @RequestParam(defaultValue = "") String seen,
            RedirectAttributes flash) {
        StoredCampaign draft = campaigns.lock(id).orElseThrow(NotFoundException::new);
        if (draft.started() || !draft.forecastJob().equals(seen)) {
            return Pages.warned(
                    pageOf(id), flash, Phrase.of(draft.started() ? "campaign.started-already" : "campaign.changed"));
        }
        if (step.equals("delete")) {
            campaigns.delete(id);
            return Pages.done(LIST, flash, Phrase.of("campaign.deleted"));
        }
        if (step.equals("start") && service.obstacleToStart(draft).isEmpty()) {
            service.start(draft.campaign());
            return Pages.done(pageOf(id), flash, Phrase.of("campaign.started"));
        }
        if (step.equals("forecast")) {
            service.forecast(id);
        }
        return Pages.redirect(pageOf(id));
    }

    @Once
    @PostMapping("/{campaign}/list")
    ModelAndView upload(
            @PathVariable("campaign") int id,
            @RequestParam(required = false) @Nullable MultipartFile file,
            RedirectAttributes flash) {
        if (campaigns.lock(id).orElseThrow(NotFoundException::new).started()) {
            return Pages.warned(pageOf(id), flash, Phrase.of("campaign.started-already"));
        }
        List<CustomerId> listed;
        try {
            listed = lists.customerIds(file);
        } catch (RefusalException faulty) {
            return Pages.warned(pageOf(id), flash, faulty.reason());
        }
        int unknown = service.setList(id, listed);
        return unknown == 0
                ? Pages.done(pageOf(id), flash, Phrase.of("form.saved"))
                : Pages.warned(pageOf(id), flash, Phrase.of("campaign.list.unknown", unknown));
    }

    static String pageOf(int id) {
        return LIST + "/" + id;
    }
}
