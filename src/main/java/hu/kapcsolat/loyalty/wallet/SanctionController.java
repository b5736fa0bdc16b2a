package hu.kapcsolat.loyalty.wallet;

import hu.kapcsolat.customer.directory.Customer;
import hu.kapcsolat.customer.directory.CustomerId;
import hu.kapcsolat.customer.directory.CustomerRepository;
import hu.kapcsolat.loyalty.programme.Points;
import hu.kapcsolat.loyalty.standing.AccountCard;
import hu.kapcsolat.loyalty.standing.CardFinder;
import hu.kapcsolat.platform.form.Field;
import hu.kapcsolat.platform.form.Form;
import hu.kapcsolat.platform.form.FormPage;
import hu.kapcsolat.platform.form.Once;
import hu.kapcsolat.platform.form.Review;
import hu.kapcsolat.platform.i18n.Phrase;
import hu.kapcsolat.platform.text.Names;
import hu.kapcsolat.platform.web.Pages;
import java.util.Map;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.ModelAndView;

@Controller
@RequestMapping("/staff/customers/{customerId}/cards/{cardId}/{sanction:block|withdraw|leave}")
class SanctionController {
    private final CustomerRepository customers;
    private final CardFinder cardFinder;
    private final SanctionService sanctions;

    SanctionController(CustomerRepository customers, CardFinder cardFinder, SanctionService sanctions) {
        this.customers = customers;
        this.cardFinder = cardFinder;
        this.sanctions = sanctions;
    }

    @GetMapping
    ModelAndView form(@PathVariable CustomerId customerId, @PathVariable long cardId, @PathVariable Sanction sanction) {
        return page(customerId, sanction, cardId).blank();
    }

    @Once
    @PostMapping
    ModelAndView impose(
            @PathVariable CustomerId customerId,
            @PathVariable long cardId,
            @PathVariable Sanction sanction,
            @RequestParam Map<String, String> typed) {
        FormPage page = page(customerId, sanction, cardId);
        return page.review(
                typed,
                (answers, errors) -> Review.of(
                        page.form().inWords(answers),
                        Phrase.of(page.key() + ".lead"),
                        () -> Pages.redirect(page.back() + "/receipts/"
                                + sanctions.impose(customerId, cardId, sanction, answers.text("reason")))));
    }

    private FormPage page(CustomerId customerId, Sanction sanction, long cardId) {
        AccountCard accountCard = cardFinder.get(customerId, cardId);
        Customer customer = customers.get(customerId);
        return new FormPage(
                        "sanction." + Names.code(sanction),
                        Phrase.of(
                                "sanction.about",
                                customer.label(),
                                accountCard.card().number().masked(),
                                Points.inWords(accountCard.points())),
                        customer.staffPage(),
                        Form.of(Field.text("reason", 300)))
                .withReview();
    }
}
