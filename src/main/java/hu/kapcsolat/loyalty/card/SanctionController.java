package hu.kapcsolat.loyalty.card;

import hu.kapcsolat.customer.directory.Customer;
import hu.kapcsolat.customer.directory.CustomerId;
import hu.kapcsolat.customer.directory.CustomerRepository;
import hu.kapcsolat.loyalty.ledger.Ledger;
import hu.kapcsolat.loyalty.programme.Points;
import hu.kapcsolat.platform.form.Field;
import hu.kapcsolat.platform.form.Form;
import hu.kapcsolat.platform.form.FormPage;
import hu.kapcsolat.platform.i18n.Phrase;
import hu.kapcsolat.platform.text.Names;
import hu.kapcsolat.platform.time.Today;
import hu.kapcsolat.platform.web.Pages;
import java.util.Map;
import java.util.Optional;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.ModelAndView;

@Controller
@RequestMapping("/staff/customers/{customerId}/cards/{cardId}/{sanction:block|withdraw}")
class SanctionController {
    private final CustomerRepository customers;
    private final CardFinder cardFinder;
    private final SanctionService sanctions;
    private final Ledger ledger;
    private final Today today;

    SanctionController(
            CustomerRepository customers,
            CardFinder cardFinder,
            SanctionService sanctions,
            Ledger ledger,
            Today today) {
        this.customers = customers;
        this.cardFinder = cardFinder;
        this.sanctions = sanctions;
        this.ledger = ledger;
        this.today = today;
    }

    @GetMapping
    ModelAndView form(@PathVariable CustomerId customerId, @PathVariable long cardId, @PathVariable Sanction sanction) {
        return page(customerId, sanction, Optional.of(cardFinder.get(customerId, cardId)))
                .blank();
    }

    @PostMapping
    ModelAndView impose(
            @PathVariable CustomerId customerId,
            @PathVariable long cardId,
            @PathVariable Sanction sanction,
            @RequestParam Map<String, String> typed) {
        // A second press of Withdraw finds the card gone, and is still answered as done.
        FormPage page = page(customerId, sanction, cardFinder.find(customerId, cardId));
        return page.submit(typed, (answers, errors) -> {
            if (typed.containsKey("review")) {
                return page.review(typed, page.form().inWords(answers), Phrase.of(page.key() + ".lead"));
            }
            sanctions.impose(customerId, cardId, sanction, answers.text("reason"), FormPage.reference(typed));
            return Pages.redirect(page.back() + "/receipts/" + FormPage.reference(typed));
        });
    }

    private FormPage page(CustomerId customerId, Sanction sanction, Optional<AccountCard> card) {
        Customer customer = customers.get(customerId);
        return new FormPage(
                        "sanction." + Names.code(sanction),
                        card.map(accountCard -> Phrase.of(
                                        "sanction.about",
                                        customer.label(),
                                        accountCard.card().number().masked(),
                                        Points.inWords(ledger.pointsOf(accountCard.account(), today.date()))))
                                .orElse(customer.label()),
                        customer.staffPage(),
                        Form.of(Field.text("reason", 300)))
                .withReview();
    }
}
