package hu.kapcsolat.portal.backoffice;

import hu.kapcsolat.customer.directory.Customer;
import hu.kapcsolat.customer.directory.CustomerId;
import hu.kapcsolat.customer.directory.CustomerRepository;
import hu.kapcsolat.customer.household.Portfolio;
import hu.kapcsolat.customer.household.PortfolioLoader;
import hu.kapcsolat.customer.messaging.DestinationFinder;
import hu.kapcsolat.identity.session.SignInAuditActions;
import hu.kapcsolat.loyalty.card.AccountCard;
import hu.kapcsolat.loyalty.card.CardFinder;
import hu.kapcsolat.loyalty.ledger.Ledger;
import hu.kapcsolat.loyalty.programme.Points;
import hu.kapcsolat.platform.audit.AuditTrail;
import hu.kapcsolat.platform.form.FormErrors;
import hu.kapcsolat.platform.time.Today;
import hu.kapcsolat.platform.web.Pages;
import hu.kapcsolat.servicedesk.request.RequestViewService;
import java.util.List;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.ModelAndView;

@Controller
@RequestMapping("/staff")
class StaffCustomerController {
    private static final int LONGEST_TERM = 200;

    private final CustomerSearch search;
    private final CustomerRepository customers;
    private final PortfolioLoader portfolios;
    private final CardFinder cardFinder;
    private final Ledger ledger;
    private final RequestViewService requests;
    private final AuditTrail audit;
    private final Today today;
    private final DestinationFinder destinations;

    StaffCustomerController(
            CustomerSearch search,
            CustomerRepository customers,
            PortfolioLoader portfolios,
            CardFinder cardFinder,
            Ledger ledger,
            RequestViewService requests,
            AuditTrail audit,
            Today today,
            DestinationFinder destinations) {
        this.search = search;
        this.customers = customers;
        this.portfolios = portfolios;
        this.cardFinder = cardFinder;
        this.ledger = ledger;
        this.requests = requests;
        this.audit = audit;
        this.today = today;
        this.destinations = destinations;
    }

    @GetMapping
    ModelAndView form() {
        return new ModelAndView("portal/backoffice/search");
    }

    /** The search is posted, so that a card number stays out of addresses and logs. */
    @PostMapping
    ModelAndView find(@RequestParam(defaultValue = "") String term) {
        FormErrors errors = new FormErrors();
        String text = errors.text("term", LONGEST_TERM, term, "search.error");
        if (errors.any()) {
            return errors.on(form());
        }
        List<Customer> found = search.find(text);
        found.forEach(customer -> audit.record(SignInAuditActions.LOOKED_UP, customer.id(), "search"));
        if (found.isEmpty()) {
            audit.record(SignInAuditActions.LOOKED_UP, null, "search");
        }
        return found.size() == 1
                ? Pages.redirect(found.get(0).staffPage())
                : form().addObject("term", text)
                        .addObject("found", found)
                        .addObject("cut", found.size() >= CustomerSearch.MOST);
    }

    @GetMapping("/customers/{customerId}")
    ModelAndView one(@PathVariable CustomerId customerId) {
        Customer customer = customers.get(customerId);
        Portfolio household = portfolios.householdOf(customerId);
        return new ModelAndView("portal/backoffice/customer")
                .addObject("customer", customer)
                .addObject("household", household)
                .addObject("smsNumber", destinations.numberOf(customer).orElse(null))
                .addObject(
                        "points",
                        Points.inWords(ledger.lotsOf(household.customerIds())
                                .balance(household.accounts(), today.date())
                                .points()))
                .addObject(
                        "cards",
                        cardFinder.of(customerId).stream()
                                .map(AccountCard::card)
                                .toList())
                .addObject("views", requests.of(customerId));
    }
}
