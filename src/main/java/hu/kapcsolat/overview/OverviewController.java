package hu.kapcsolat.overview;

import hu.kapcsolat.customer.Subscriber;
import hu.kapcsolat.platform.database.Transactions;
import org.springframework.security.core.annotation.AuthenticationPrincipal;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.servlet.ModelAndView;

@Controller
class OverviewController {
    private final Overviews overviews;
    private final Transactions transactions;

    OverviewController(Overviews overviews, Transactions transactions) {
        this.overviews = overviews;
        this.transactions = transactions;
    }

    @GetMapping("/")
    ModelAndView overview(@AuthenticationPrincipal Subscriber subscriber) {
        return new ModelAndView("overview/overview")
                .addObject("overview", transactions.snapshot(() -> overviews.of(subscriber.customerId())));
    }
}
