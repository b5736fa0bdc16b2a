package hu.kapcsolat.service;

import static java.util.Comparator.comparing;

import hu.kapcsolat.customer.Subscriber;
import hu.kapcsolat.request.Kind;
import hu.kapcsolat.request.Kinds;
import hu.kapcsolat.request.Subscription;
import hu.kapcsolat.request.Subscriptions;
import org.springframework.security.core.annotation.AuthenticationPrincipal;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.servlet.ModelAndView;

@Controller
@RequestMapping("/services")
class ServicesController {
    private static final int BILLS_SHOWN = 6;

    private final Subscriptions subscriptions;
    private final Kinds kinds;

    ServicesController(Subscriptions subscriptions, Kinds kinds) {
        this.subscriptions = subscriptions;
        this.kinds = kinds;
    }

    @GetMapping
    ModelAndView list(@AuthenticationPrincipal Subscriber subscriber) {
        return new ModelAndView("service/list")
                .addObject(
                        "lines",
                        subscriptions.of(subscriber.customerId()).stream()
                                .sorted(comparing(one -> one.contract().endedBefore(one.today())))
                                .map(Line::new)
                                .toList());
    }

    @GetMapping("/{contract}")
    ModelAndView one(@AuthenticationPrincipal Subscriber subscriber, @PathVariable String contract) {
        Subscription subscription = subscriptions.named(subscriber.customerId(), contract);
        return new ModelAndView("service/line")
                .addObject("line", new Line(subscription))
                .addObject(
                        "kinds",
                        kinds.offeredFor(subscription).stream().map(Kind::code).toList())
                .addObject(
                        "bills",
                        subscription.invoices().stream().limit(BILLS_SHOWN).toList());
    }
}
