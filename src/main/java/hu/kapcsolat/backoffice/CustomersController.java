package hu.kapcsolat.backoffice;

import hu.kapcsolat.audit.Action;
import hu.kapcsolat.audit.Audit;
import hu.kapcsolat.card.HeldCard;
import hu.kapcsolat.card.HeldCards;
import hu.kapcsolat.customer.Customer;
import hu.kapcsolat.customer.Customers;
import hu.kapcsolat.customer.Portfolio;
import hu.kapcsolat.customer.Portfolios;
import hu.kapcsolat.ledger.Ledger;
import hu.kapcsolat.platform.Phrase;
import hu.kapcsolat.platform.Today;
import hu.kapcsolat.platform.web.FormErrors;
import hu.kapcsolat.platform.web.Pages;
import hu.kapcsolat.request.RequestViews;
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
class CustomersController {
    private static final int LONGEST_TERM = 200;

    private final Search search;
    private final Customers customers;
    private final Portfolios portfolios;
    private final HeldCards heldCards;
    private final Ledger ledger;
    private final RequestViews requests;
    private final Audit audit;
    private final Today today;

    CustomersController(
            Search search,
            Customers customers,
            Portfolios portfolios,
            HeldCards heldCards,
            Ledger ledger,
            RequestViews requests,
            Audit audit,
            Today today) {
        this.search = search;
        this.customers = customers;
        this.portfolios = portfolios;
        this.heldCards = heldCards;
        this.ledger = ledger;
        this.requests = requests;
        this.audit = audit;
        this.today = today;
    }

    @GetMapping
    ModelAndView form() {
        return new ModelAndView("backoffice/search");
    }

    /** Posted, so that a card number stays out of addresses and logs. */
    @PostMapping
    ModelAndView find(@RequestParam(defaultValue = "") String term) {
        FormErrors errors = new FormErrors();
        String text = errors.text("term", LONGEST_TERM, term, "search.error");
        if (errors.any()) {
            return errors.on(form());
        }
        List<Customer> found = search.find(text);
        found.forEach(customer -> audit.record(Action.LOOKED_UP, customer.id(), "search"));
        if (found.isEmpty()) {
            audit.record(Action.LOOKED_UP, null, "search");
        }
        return found.size() == 1
                ? Pages.redirect(found.get(0).staffPage())
                : form().addObject("term", text)
                        .addObject("found", found)
                        .addObject("cut", found.size() >= Search.MOST);
    }

    @GetMapping("/customers/{customerId}")
    ModelAndView one(@PathVariable String customerId) {
        Customer customer = customers.one(customerId);
        Portfolio household = portfolios.householdOf(customerId);
        return new ModelAndView("backoffice/customer")
                .addObject("customer", customer)
                .addObject("household", household)
                .addObject(
                        "points",
                        Phrase.points(ledger.lotsOf(household.customerIds())
                                .balance(household.accounts(), today.date())
                                .points()))
                .addObject(
                        "cards",
                        heldCards.of(customerId).stream().map(HeldCard::card).toList())
                .addObject("views", requests.of(customerId));
    }
}
