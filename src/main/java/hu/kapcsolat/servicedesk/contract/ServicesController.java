package hu.kapcsolat.servicedesk.contract;

import hu.kapcsolat.customer.directory.CustomerScope;
import hu.kapcsolat.customer.directory.Subscriber;
import hu.kapcsolat.platform.web.Pages;
import hu.kapcsolat.servicedesk.request.RequestType;
import hu.kapcsolat.servicedesk.request.RequestTypeRegistry;
import hu.kapcsolat.servicedesk.request.Subscription;
import hu.kapcsolat.servicedesk.request.SubscriptionLoader;
import org.springframework.security.core.annotation.AuthenticationPrincipal;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.servlet.ModelAndView;

@Controller
class ServicesController {
    private static final int BILLS_SHOWN = 6;

    private final SubscriptionLoader subscriptions;
    private final RequestTypeRegistry requestTypes;

    ServicesController(SubscriptionLoader subscriptions, RequestTypeRegistry requestTypes) {
        this.subscriptions = subscriptions;
        this.requestTypes = requestTypes;
    }

    /** A name belongs to the customer, but a request needs a contract, so any that is in force will do. */
    @GetMapping("/account/name")
    ModelAndView changeName(@AuthenticationPrincipal Subscriber subscriber) {
        return Pages.redirect(subscriptions.of(subscriber.customerId()).stream()
                .filter(one -> one.inForce() && one.customer().id().equals(subscriber.customerId()))
                .findFirst()
                .map(one -> "/services/" + one.contract().slug() + "/name")
                .orElse("/services"));
    }

    @GetMapping("/services")
    ModelAndView list(@AuthenticationPrincipal Subscriber subscriber) {
        return new ModelAndView("servicedesk/contract/list")
                .addObject("lines", ContractView.paged(subscriptions.of(subscriber.customerId())));
    }

    @GetMapping({"/services/{contract}", CustomerScope.STAFF + "/services/{contract}"})
    ModelAndView one(CustomerScope scope, @PathVariable String contract) {
        Subscription subscription = subscriptions.getBySlug(scope.customerId(), contract);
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
