package hu.kapcsolat.bundle.status;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.toMap;

import hu.kapcsolat.bundle.change.BundleMenuService;
import hu.kapcsolat.bundle.pricing.FeeSummary;
import hu.kapcsolat.bundle.pricing.Pricing;
import hu.kapcsolat.bundle.pricing.PricingLoader;
import hu.kapcsolat.customer.directory.Subscriber;
import hu.kapcsolat.customer.household.Portfolio;
import hu.kapcsolat.customer.household.PortfolioLoader;
import hu.kapcsolat.platform.NotFoundException;
import hu.kapcsolat.platform.time.MonthRange;
import hu.kapcsolat.platform.time.Today;
import hu.kapcsolat.platform.web.Pages;
import io.github.wimdeblauwe.htmx.spring.boot.mvc.HtmxRequest;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.security.core.annotation.AuthenticationPrincipal;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.ModelAndView;

@Controller
class BundlesController {
    private static final MonthRange SHOWABLE = new MonthRange(YearMonth.of(2000, 1), YearMonth.of(2100, 12));

    private final PortfolioLoader portfolios;
    private final PricingLoader pricingLoader;
    private final BundleMenuService menus;
    private final Today today;

    BundlesController(PortfolioLoader portfolios, PricingLoader pricingLoader, BundleMenuService menus, Today today) {
        this.menus = menus;
        this.portfolios = portfolios;
        this.pricingLoader = pricingLoader;
        this.today = today;
    }

    @GetMapping("/bundles")
    ModelAndView bundles(
            @AuthenticationPrincipal Subscriber subscriber,
            @RequestParam(required = false) @Nullable YearMonth month,
            HtmxRequest htmx) {
        if (month != null && !SHOWABLE.contains(month)) {
            throw new NotFoundException();
        }
        Portfolio household = portfolios.householdOf(subscriber.customerId());
        Pricing pricing = pricingLoader.of(household);
        FeeSummary current = FeeSummary.of(pricing, household, today.month());
        return Pages.orFragment("bundle/status/bundles", "#fees", htmx)
                .addObject("bundles", BundleView.all(pricing, household, today.date()))
                .addObject("multiService", pricing.multiService().statuses(household, today.date()))
                .addObject(
                        "menus",
                        pricing.bundlesOf(household, today.date()).stream()
                                .collect(toMap(
                                        bundle -> bundle.order().id(),
                                        bundle -> menus.menu(pricing, bundle, household))))
                .addObject("invitations", menus.invitationsTo(household).get())
                .addObject("current", current)
                .addObject("bill", month == null ? current : FeeSummary.of(pricing, household, month))
                .addObject("months", monthsToPick(household, requireNonNullElse(month, today.month())));
    }

    /** Returns the months from the first contract to a year ahead, newest first. */
    private List<YearMonth> monthsToPick(Portfolio household, YearMonth shown) {
        List<YearMonth> bounds =
                new ArrayList<>(List.of(shown, today.month(), today.month().plusYears(1)));
        household.contracts().stream()
                .flatMap(contract -> Stream.ofNullable(contract.activatedOn()))
                .map(YearMonth::from)
                .filter(SHOWABLE::contains)
                .forEach(bounds::add);
        return new MonthRange(Collections.min(bounds), Collections.max(bounds))
                .each().stream().sorted(Comparator.reverseOrder()).toList();
    }
}
