package hu.kapcsolat.bundlechange;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.toMap;

import hu.kapcsolat.bundle.Bill;
import hu.kapcsolat.bundle.BundleView;
import hu.kapcsolat.bundle.Pricing;
import hu.kapcsolat.bundle.Pricings;
import hu.kapcsolat.customer.Portfolio;
import hu.kapcsolat.customer.Portfolios;
import hu.kapcsolat.customer.Subscriber;
import hu.kapcsolat.platform.Today;
import hu.kapcsolat.platform.web.Pages;
import hu.kapcsolat.programme.Months;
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
    private static final Months SHOWABLE = new Months(YearMonth.of(2000, 1), YearMonth.of(2100, 12));

    private final Portfolios portfolios;
    private final Pricings pricings;
    private final Choices choices;
    private final Today today;

    BundlesController(Portfolios portfolios, Pricings pricings, Choices choices, Today today) {
        this.choices = choices;
        this.portfolios = portfolios;
        this.pricings = pricings;
        this.today = today;
    }

    @GetMapping("/bundles")
    ModelAndView bundles(
            @AuthenticationPrincipal Subscriber subscriber,
            @RequestParam(required = false) @Nullable YearMonth month,
            HtmxRequest htmx) {
        if (month != null && !SHOWABLE.contains(month)) {
            throw Pages.notFound();
        }
        Portfolio household = portfolios.householdOf(subscriber.customerId());
        Pricing pricing = pricings.of(household);
        Bill current = Bill.of(pricing, household, today.month());
        return Pages.orFragment("bundle/bundles", "#fees", htmx)
                .addObject("bundles", BundleView.all(pricing, household, today.date()))
                .addObject("multiService", pricing.multiService().statuses(household, today.date()))
                .addObject(
                        "menus",
                        pricing.bundlesOf(household, today.date()).stream()
                                .collect(toMap(
                                        bundle -> bundle.order().id(),
                                        bundle -> choices.menu(pricing, bundle, household))))
                .addObject("invitations", choices.invitationsTo(household))
                .addObject("current", current)
                .addObject("bill", month == null ? current : Bill.of(pricing, household, month))
                .addObject("months", monthsToPick(household, requireNonNullElse(month, today.month())));
    }

    /** From the first contract to a year ahead, newest first. */
    private List<YearMonth> monthsToPick(Portfolio household, YearMonth shown) {
        List<YearMonth> bounds =
                new ArrayList<>(List.of(shown, today.month(), today.month().plusYears(1)));
        household.contracts().stream()
                .flatMap(contract -> Stream.ofNullable(contract.activatedOn()))
                .map(YearMonth::from)
                .filter(SHOWABLE::contains)
                .forEach(bounds::add);
        return new Months(Collections.min(bounds), Collections.max(bounds))
                .each().stream().sorted(Comparator.reverseOrder()).toList();
    }
}
