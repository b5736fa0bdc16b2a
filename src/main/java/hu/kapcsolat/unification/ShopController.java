package hu.kapcsolat.unification;

import hu.kapcsolat.customer.Customer;
import hu.kapcsolat.customer.Customers;
import hu.kapcsolat.platform.Digits;
import hu.kapcsolat.platform.Messages;
import hu.kapcsolat.platform.Phrase;
import hu.kapcsolat.platform.form.Field;
import hu.kapcsolat.platform.form.Form;
import hu.kapcsolat.platform.form.FormPage;
import hu.kapcsolat.platform.web.Pages;
import java.util.List;
import java.util.Map;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.ModelAndView;
import org.springframework.web.servlet.mvc.support.RedirectAttributes;

/** Registering someone who has come to a shop, where papers take the place of passwords. */
@Controller
@RequestMapping("/staff/customers/{customerId}/unify")
class ShopController {
    private final Customers customers;
    private final Effects effects;
    private final Unification unification;
    private final Messages messages;

    ShopController(Customers customers, Effects effects, Unification unification, Messages messages) {
        this.customers = customers;
        this.effects = effects;
        this.unification = unification;
        this.messages = messages;
    }

    @GetMapping
    ModelAndView form(@PathVariable String customerId) {
        return page(customers.one(customerId)).blank();
    }

    @PostMapping
    ModelAndView register(
            @PathVariable String customerId, @RequestParam Map<String, String> typed, RedirectAttributes flash) {
        Customer customer = customers.one(customerId);
        FormPage page = page(customer);
        return page.submit(typed, (answers, errors) -> {
            List<String> others = Digits.exactly(Customer.ID_LENGTH, answers.text("other_id"))
                    .flatMap(customers::find)
                    .map(Customer::id)
                    .filter(id -> !id.equals(customerId))
                    .stream()
                    .toList();
            if (answers.has("other_id") && others.isEmpty()) {
                errors.reject("other_id", Phrase.of("staff.unify.error.unknown"));
                return page.blank();
            }
            Proposal proposal = new Proposal(FormPage.reference(typed), others);
            Effect effect = effects.of(customerId, proposal);
            if (!effect.endingBundles().isEmpty() && !answers.has("bundle_may_end")) {
                errors.reject(
                        "bundle_may_end",
                        Phrase.of("unify.bundle-ends", effect.endingBundles().get(0)));
                return page.blank();
            }
            unification
                    .register(
                            customerId,
                            proposal,
                            answers.text("card_address"),
                            messages.getMessage(effect.wording(), Messages.HUNGARIAN))
                    .ifPresent(why -> errors.reject("other_id", why));
            return Pages.done(page.back(), flash, Phrase.of("staff.unify.done", proposal.reference()));
        });
    }

    private static FormPage page(Customer customer) {
        return new FormPage(
                "staff.unify",
                customer.label(),
                customer.staffPage(),
                Form.of(
                        Field.line("other_id", 20).optional(),
                        Field.line("card_address", Customer.LONGEST_ADDRESS).showing(customer.address()),
                        Field.tick("identified"),
                        Field.tick("declared"),
                        Field.tick("bundle_may_end").optional()));
    }
}
