package hu.kapcsolat.loyalty.card;

import hu.kapcsolat.customer.directory.Customer;
import hu.kapcsolat.customer.directory.CustomerRepository;
import hu.kapcsolat.loyalty.ledger.Ledger;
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
    private final CardFinder heldCards;
    private final SanctionService sanctions;
    private final Ledger ledger;
    private final Today today;

    SanctionController(
            CustomerRepository customers, CardFinder heldCards, SanctionService sanctions, Ledger ledger, Today today) {
        this.customers = customers;
        this.heldCards = heldCards;
        this.sanctions = sanctions;
        this.ledger = ledger;
        this.today = today;
    }

    @GetMapping
    ModelAndView form(@PathVariable String customerId, @PathVariable long cardId, @PathVariable Sanction sanction) {
        return page(customerId, sanction, Optional.of(heldCards.one(customerId, cardId)))
                .blank();
    }

    @PostMapping
    ModelAndView impose(
            @PathVariable String customerId,
            @PathVariable long cardId,
            @PathVariable Sanction sanction,
            @RequestParam Map<String, String> typed) {
        // A second press of Withdraw finds the card gone, and is still answered as done.
        FormPage page = page(customerId, sanction, heldCards.find(customerId, cardId));
        return page.submit(typed, (answers, errors) -> {
            if (typed.containsKey("review")) {
                return page.review(typed, page.form().inWords(answers), Phrase.of(page.key() + ".lead"));
            }
            sanctions.impose(customerId, cardId, sanction, answers.text("reason"), FormPage.reference(typed));
            return Pages.redirect(page.back() + "/receipts/" + FormPage.reference(typed));
        });
    }

    private FormPage page(String customerId, Sanction sanction, Optional<AccountCard> card) {
        Customer customer = customers.one(customerId);
        return new FormPage(
                        "sanction." + Names.code(sanction),
                        card.map(held -> Phrase.of(
                                        "sanction.about",
                                        customer.label(),
                                        held.card().number().lastFour(),
                                        Phrase.points(ledger.pointsOf(held.account(), today.date()))))
                                .orElse(customer.label()),
                        customer.staffPage(),
                        Form.of(Field.line("reason", 300)))
                .withReview();
    }
}
