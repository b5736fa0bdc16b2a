package hu.kapcsolat.portal.overview;

import hu.kapcsolat.customer.directory.Subscriber;
import org.springframework.security.core.annotation.AuthenticationPrincipal;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.servlet.ModelAndView;

@Controller
class OverviewController {
    private final OverviewService overviews;

    OverviewController(OverviewService overviews) {
        this.overviews = overviews;
    }

    @GetMapping("/")
    ModelAndView overview(@AuthenticationPrincipal Subscriber subscriber) {
        return new ModelAndView("portal/overview/overview")
                .addObject("overview", overviews.of(subscriber.customerId()));
    }
}
