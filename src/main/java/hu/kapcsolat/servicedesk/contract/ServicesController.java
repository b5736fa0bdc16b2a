package hu.kapcsolat.servicedesk.contract;

import static java.util.Comparator.comparing;

import hu.kapcsolat.customer.directory.Subscriber;
import hu.kapcsolat.servicedesk.request.RequestType;
import hu.kapcsolat.servicedesk.request.RequestTypeRegistry;
import hu.kapcsolat.servicedesk.request.Subscription;
import hu.kapcsolat.servicedesk.request.SubscriptionLoader;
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

    private final SubscriptionLoader subscriptions;
    private final RequestTypeRegistry requestTypes;

    ServicesController(SubscriptionLoader subscriptions, RequestTypeRegistry requestTypes) {
        this.subscriptions = subscriptions;
        this.requestTypes = requestTypes;
    }

    @GetMapping
    ModelAndView list(@AuthenticationPrincipal Subscriber subscriber) {
        return new ModelAndView("servicedesk/contract/list")
                .addObject(
                        "lines",
                        subscriptions.of(subscriber.customerId()).stream()
                                .sorted(comparing(one -> one.contract().endedBefore(one.today())))
                                .map(ContractView::new)
                                .toList());
    }

    @GetMapping("/{contract}")
    ModelAndView one(@AuthenticationPrincipal Subscriber subscriber, @PathVariable String contract) {
        Subscription subscription = subscriptions.getBySlug(subscriber.customerId(), contract);
        return new ModelAndView("servicedesk/contract/contract")
                .addObject("line", new ContractView(subscription))
                .addObject(
                        "kinds",
                        requestTypes.offeredFor(subscription).stream()
                                .map(RequestType::code)
                                .toList())
                .addObject("bills", subscription.invoices().latest(BILLS_SHOWN));
    }
}
