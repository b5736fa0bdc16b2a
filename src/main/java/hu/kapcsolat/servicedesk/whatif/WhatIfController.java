package hu.kapcsolat.servicedesk.whatif;

import hu.kapcsolat.bundle.edition.BundleCatalogue;
import hu.kapcsolat.customer.contract.Contract;
import hu.kapcsolat.customer.contract.Plan;
import hu.kapcsolat.customer.directory.Customer;
import hu.kapcsolat.customer.directory.Subscriber;
import hu.kapcsolat.customer.household.Portfolio;
import hu.kapcsolat.customer.household.PortfolioLoader;
import hu.kapcsolat.platform.NotFoundException;
import hu.kapcsolat.platform.form.FormErrors;
import hu.kapcsolat.platform.time.Today;
import hu.kapcsolat.platform.web.Pages;
import hu.kapcsolat.servicedesk.price.PlanPrice;
import hu.kapcsolat.servicedesk.price.PriceList;
import io.github.wimdeblauwe.htmx.spring.boot.mvc.HtmxRequest;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.Stream;
import org.springframework.security.core.annotation.AuthenticationPrincipal;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.servlet.ModelAndView;

@Controller
class WhatIfController {
    private final PortfolioLoader portfolios;
    private final BundleCatalogue catalogue;
    private final WhatIfService whatIf;
    private final PriceList priceList;
    private final Today today;

    WhatIfController(
            PortfolioLoader portfolios,
            BundleCatalogue catalogue,
            WhatIfService whatIf,
            PriceList priceList,
            Today today) {
        this.portfolios = portfolios;
        this.catalogue = catalogue;
        this.whatIf = whatIf;
        this.priceList = priceList;
        this.today = today;
    }

    @GetMapping("/bundles/what-if")
    ModelAndView preview(@AuthenticationPrincipal Subscriber subscriber, WhatIfForm typed, HtmxRequest htmx) {
        LocalDate day = today.date();
        Portfolio household = portfolios.householdOf(subscriber.customerId());
        List<Contract> running = household.contracts().stream()
                .filter(contract -> contract.inForceOn(day))
                .toList();
        ModelAndView page =
                Pages.orFragment("servicedesk/whatif/what-if", "#what-if", htmx).addObject("contracts", running);
        if (running.isEmpty()) {
            return page;
        }
        Contract contract = running.stream()
                .filter(one -> typed.contract() == null || one.id().equals(typed.contract()))
                .findFirst()
                .orElseThrow(NotFoundException::new);
        Customer holder = household.customer(contract.customerId());
        List<PlanPrice> prices = priceList.alternativesTo(contract, holder, day);
        List<String> known = Stream.concat(
                        contract.planOn(day).map(Plan::name).stream(), catalogue.plansOf(contract.service()).stream())
                .distinct()
                .toList();
        WhatIfForm form = typed.completed(contract, known, day);
        List<String> plans = known;
        FormErrors errors = new FormErrors();
        // A plan that comes with a fee of its own, and is not on the price list, is still worked out as it was typed.
        boolean ownPlan = typed.fee() != null
                && known.contains(typed.plan())
                && prices.stream().noneMatch(price -> price.plan().equals(typed.plan()));
        if (form.change() == WhatIfForm.ScenarioType.MOVE && !prices.isEmpty() && !ownPlan) {
            List<PlanOption> options = whatIf.rank(prices, household, contract, form.firstDay(day, errors));
            form = form.at(options.stream()
                    .filter(option -> option.price().plan().equals(typed.plan()))
                    .findFirst()
                    .orElse(options.get(0))
                    .price());
            plans = options.stream().map(option -> option.price().plan()).toList();
            page.addObject("options", options).addObject("chosen", contract);
        }
        page.addObject("form", form).addObject("plans", plans);
        return form.read(holder, day, errors)
                .map(scenario -> page.addObject("preview", whatIf.of(household, contract, scenario)))
                .orElseGet(() -> errors.on(page));
    }
}
