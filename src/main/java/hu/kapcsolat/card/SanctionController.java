package hu.kapcsolat.card;

import hu.kapcsolat.customer.Customer;
import hu.kapcsolat.customer.Customers;
import hu.kapcsolat.platform.Names;
import hu.kapcsolat.platform.Phrase;
import hu.kapcsolat.platform.form.Field;
import hu.kapcsolat.platform.form.Form;
import hu.kapcsolat.platform.form.FormPage;
import hu.kapcsolat.platform.web.Pages;
import java.util.Map;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.ModelAndView;
import org.springframework.web.servlet.mvc.support.RedirectAttributes;

@Controller
@RequestMapping("/staff/customers/{customerId}/cards/{cardId}/{sanction:block|withdraw}")
class SanctionController {
    private final Customers customers;
    private final HeldCards heldCards;
    private final Sanctions sanctions;

    SanctionController(Customers customers, HeldCards heldCards, Sanctions sanctions) {
        this.customers = customers;
        this.heldCards = heldCards;
        this.sanctions = sanctions;
    }

    @GetMapping
    ModelAndView form(
            @PathVariable String customerId, @PathVariable long cardId, @PathVariable Sanctions.Sanction sanction) {
        FormPage page = page(customerId, sanction);
        Card card = heldCards.one(customerId, cardId).card();
        return new FormPage(
                        page.key(),
                        Phrase.of("format.comma", page.about(), card.number().toString()),
                        page.back(),
                        page.form())
                .blank();
    }

    @PostMapping
    ModelAndView impose(
            @PathVariable String customerId,
            @PathVariable long cardId,
            @PathVariable Sanctions.Sanction sanction,
            @RequestParam Map<String, String> typed,
            RedirectAttributes flash) {
        FormPage page = page(customerId, sanction);
        return page.submit(typed, (answers, errors) -> {
            sanctions.impose(customerId, cardId, sanction, answers.text("reason"), FormPage.reference(typed));
            return Pages.done(page.back(), flash, Phrase.of("queue.done"));
        });
    }

    private FormPage page(String customerId, Sanctions.Sanction sanction) {
        Customer customer = customers.one(customerId);
        Form form = Form.of(Field.line("reason", 300));
        return new FormPage(
                "sanction." + Names.code(sanction),
                customer.label(),
                customer.staffPage(),
                sanction == Sanctions.Sanction.WITHDRAW ? form.and(Field.tick("final")) : form);
    }
}
