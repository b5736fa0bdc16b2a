package hu.kapcsolat.portal.backoffice;

import hu.kapcsolat.bundle.change.BundleMenuService;
import hu.kapcsolat.bundle.change.MenuItem;
import hu.kapcsolat.bundle.eligibility.BundleState;
import hu.kapcsolat.bundle.pricing.Pricing;
import hu.kapcsolat.bundle.pricing.PricingLoader;
import hu.kapcsolat.customer.directory.Customer;
import hu.kapcsolat.customer.directory.CustomerId;
import hu.kapcsolat.customer.directory.CustomerRepository;
import hu.kapcsolat.customer.directory.CustomerScope;
import hu.kapcsolat.customer.household.Portfolio;
import hu.kapcsolat.customer.messaging.DestinationFinder;
import hu.kapcsolat.loyalty.standing.AccountCard;
import hu.kapcsolat.loyalty.standing.Standing;
import hu.kapcsolat.loyalty.standing.StandingLoader;
import hu.kapcsolat.platform.NotFoundException;
import hu.kapcsolat.platform.web.Paged;
import hu.kapcsolat.servicedesk.bill.BillService;
import hu.kapcsolat.servicedesk.contract.ContractView;
import hu.kapcsolat.servicedesk.request.RequestViewService;
import hu.kapcsolat.servicedesk.request.SubscriptionLoader;
import java.time.LocalDate;
import java.util.List;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.servlet.ModelAndView;

/** All that an agent needs of one customer while they are on the line. */
@Controller
class StaffCustomerController {
    private static final int BILL_MONTHS = 3;

    private final CustomerRepository customers;
    private final SubscriptionLoader subscriptions;
    private final BillService bills;
    private final PricingLoader pricingLoader;
    private final BundleMenuService menus;
    private final RequestViewService requests;
    private final CustomerTimeline timeline;
    private final DestinationFinder destinations;
    private final StandingLoader standings;

    StaffCustomerController(
            CustomerRepository customers,
            SubscriptionLoader subscriptions,
            BillService bills,
            PricingLoader pricingLoader,
            BundleMenuService menus,
            RequestViewService requests,
            CustomerTimeline timeline,
            DestinationFinder destinations,
            StandingLoader standings) {
        this.customers = customers;
        this.subscriptions = subscriptions;
        this.bills = bills;
        this.pricingLoader = pricingLoader;
        this.menus = menus;
        this.requests = requests;
        this.timeline = timeline;
        this.destinations = destinations;
        this.standings = standings;
    }

    record BundleRow(String name, BundleState state, List<MenuItem> choices) {}

    @GetMapping("/staff/customers/{customerId}")
    ModelAndView one(@PathVariable CustomerId customerId) {

        Customer customer = customers.findEvenIfErased(customerId).orElseThrow(NotFoundException::new);
        if (customer.isErased()) {
            return new ModelAndView("portal/backoffice/erased").addObject("customer", customer);
        }
        Standing standing = standings.of(customerId);
        Portfolio household = standing.portfolio();
        LocalDate day = standing.today();
        Pricing pricing = pricingLoader.of(household);
        Paged<ContractView> lines = ContractView.paged(subscriptions.of(customerId));
        List<AccountCard> cards = standing.cards().stream()
                .filter(held -> lines.items().stream()
                        .anyMatch(line -> held.account().has(line.contract().unitId())))
                .toList();
        return new ModelAndView("portal/backoffice/customer")
                .addObject("customer", customer)
                .addObject("scope", new CustomerScope(customerId, true))
                .addObject("household", household)
                .addObject("smsNumber", destinations.numberOf(customer).orElse(null))
                .addObject("lines", lines)
                .addObject("bills", bills.latest(new CustomerScope(customerId, true), BILL_MONTHS))
                .addObject("balance", standing.balance())
                .addObject("cards", cards)
                .addObject(
                        "bundles",
                        pricing.bundlesOf(household, day).stream()
                                .map(bundle -> new BundleRow(
                                        bundle.name(),
                                        bundle.on(day).state(),
                                        menus.menu(pricing, bundle, household).choices()))
                                .toList())
                .addObject("invitations", menus.invitationsTo(household).get())
                .addObject("views", requests.of(customerId))
                .addObject("timeline", timeline.of(customerId));
    }
}
