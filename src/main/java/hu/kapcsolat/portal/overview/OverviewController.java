package hu.kapcsolat.portal.overview;

import hu.kapcsolat.customer.directory.Subscriber;
import hu.kapcsolat.platform.database.TransactionRunner;
import org.springframework.security.core.annotation.AuthenticationPrincipal;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.servlet.ModelAndView;

@Controller
class OverviewController {
    private final OverviewService overviews;
    private final TransactionRunner transactions;

    OverviewController(OverviewService overviews, TransactionRunner transactions) {
        this.overviews = overviews;
        this.transactions = transactions;
    }

    @GetMapping("/")
    ModelAndView overview(@AuthenticationPrincipal Subscriber subscriber) {
        return new ModelAndView("portal/overview/overview")
                .addObject("overview", transactions.snapshot(() -> overviews.of(subscriber.customerId())));
    }
}
