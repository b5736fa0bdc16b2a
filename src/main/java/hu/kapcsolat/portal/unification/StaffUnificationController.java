package hu.kapcsolat.portal.unification;

import hu.kapcsolat.customer.directory.Customer;
import hu.kapcsolat.customer.directory.CustomerRepository;
import hu.kapcsolat.platform.form.Field;
import hu.kapcsolat.platform.form.Form;
import hu.kapcsolat.platform.form.FormPage;
import hu.kapcsolat.platform.i18n.Phrase;
import hu.kapcsolat.platform.i18n.Translator;
import hu.kapcsolat.platform.text.Digits;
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

/** Registering someone who has come to a shop, where papers take the place of passwords. */
@Controller
@RequestMapping("/staff/customers/{customerId}/unify")
class StaffUnificationController {
    private final CustomerRepository customers;
    private final UnificationPreviewer effects;
    private final UnificationService unification;
    private final Translator messages;
    private final DeclarationRepository declarations;

    StaffUnificationController(
            CustomerRepository customers,
            UnificationPreviewer effects,
            UnificationService unification,
            Translator messages,
            DeclarationRepository declarations) {
        this.customers = customers;
        this.effects = effects;
        this.unification = unification;
        this.messages = messages;
        this.declarations = declarations;
    }

    @GetMapping
    ModelAndView form(@PathVariable String customerId) {
        return page(customers.one(customerId)).blank();
    }

    @PostMapping
    ModelAndView register(@PathVariable String customerId, @RequestParam Map<String, String> typed) {
        Customer customer = customers.one(customerId);
        FormPage page = page(customer);

        return page.submit(typed, (answers, errors) -> {
            Optional<Customer> other = Digits.exactly(Customer.ID_LENGTH, answers.text("other_id"))
                    .filter(id -> !id.equals(customerId))
                    .flatMap(customers::find);
            if (answers.has("other_id") && other.isEmpty()) {
                errors.reject("other_id", Phrase.of("staff.unify.error.unknown"));
                return page.blank();
            }
            UnificationProposal proposal = new UnificationProposal(
                    FormPage.reference(typed), other.map(Customer::id).stream().toList());
            UnificationPreview effect = effects.of(customerId, proposal);
            if (!effect.endingBundles().isEmpty() && !answers.has("bundle_may_end")) {
                errors.reject(
                        "bundle_may_end",
                        Phrase.of("unify.bundle-ends", effect.endingBundles().get(0)));
                return page.blank();
            }
            String address = answers.text("card_address");
            if (typed.containsKey("review")) {
                UnificationService.objection(customer, other.orElse(customer))
                        .ifPresent(why -> errors.reject("other_id", why));
                return page.review("portal/unification/staff-review", typed)
                        .addObject("effect", effect)
                        .addObject("customers", effect.customers())
                        .addObject("address", address);
            }
            unification
                    .register(
                            customerId, proposal, address, messages.getMessage(effect.wording(), Translator.HUNGARIAN))
                    .ifPresent(why -> errors.reject("other_id", why));
            return Pages.redirect(page.back() + "/unify/done/" + proposal.reference());
        });
    }

    @GetMapping("/done/{reference}")
    ModelAndView receipt(@PathVariable String customerId, @PathVariable String reference) {
        Customer customer = customers.one(customerId);
        Declaration declaration = declarations
                .findByReferenceAndCustomerIdIn(reference, customers.groupOf(customer.id()))
                .orElseThrow(Pages::notFound);
        return new ModelAndView("portal/unification/done")
                .addObject("declaration", declaration)
                .addObject("customer", customer);
    }

    private static FormPage page(Customer customer) {
        return new FormPage(
                        "staff.unify",
                        customer.label(),
                        customer.staffPage(),
                        Form.of(
                                Field.digits("other_id").optional(),
                                Field.line("card_address", Customer.LONGEST_ADDRESS)
                                        .showing(customer.address()),
                                Field.tick("identified"),
                                Field.tick("declared"),
                                Field.tick("bundle_may_end").optional()))
                .withReview();
    }
}
