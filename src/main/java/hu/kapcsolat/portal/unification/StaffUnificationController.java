package hu.kapcsolat.portal.unification;

import hu.kapcsolat.customer.directory.Customer;
import hu.kapcsolat.customer.directory.CustomerId;
import hu.kapcsolat.customer.directory.CustomerRepository;
import hu.kapcsolat.customer.offering.Feature;
import hu.kapcsolat.customer.offering.Offering;
import hu.kapcsolat.platform.NotFoundException;
import hu.kapcsolat.platform.form.Field;
import hu.kapcsolat.platform.form.Form;
import hu.kapcsolat.platform.form.FormPage;
import hu.kapcsolat.platform.form.Once;
import hu.kapcsolat.platform.form.Review;
import hu.kapcsolat.platform.i18n.Phrase;
import hu.kapcsolat.platform.i18n.Translator;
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

/** Lets staff register someone who has come to a shop, where papers take the place of passwords. */
@Controller
@RequestMapping("/staff/customers/{customerId}/unify")
class StaffUnificationController {
    private final CustomerRepository customers;
    private final UnificationPreviewer previewer;
    private final UnificationService unification;
    private final Translator translator;
    private final DeclarationRepository declarations;
    private final Offering offering;

    StaffUnificationController(
            CustomerRepository customers,
            UnificationPreviewer previewer,
            UnificationService unification,
            Translator translator,
            DeclarationRepository declarations,
            Offering offering) {
        this.customers = customers;
        this.previewer = previewer;
        this.unification = unification;
        this.translator = translator;
        this.declarations = declarations;
        this.offering = offering;
    }

    @GetMapping
    ModelAndView form(@PathVariable CustomerId customerId) {
        return page(customers.get(customerId)).blank();
    }

    @Once
    @PostMapping
    ModelAndView register(@PathVariable CustomerId customerId, @RequestParam Map<String, String> typed) {
        Customer customer = customers.get(customerId);
        FormPage page = page(customer);

        return page.review(typed, (answers, errors) -> {
            Optional<Customer> other = CustomerId.parse(answers.text("other_id"))
                    .filter(id -> !id.equals(customerId))
                    .flatMap(customers::find);
            if (answers.has("other_id") && other.isEmpty()) {
                errors.reject("other_id", Phrase.of("staff.unify.error.unknown"));
                return Review.refused();
            }
            UnificationProposal proposal = UnificationProposal.vouchedFor(
                    other.map(Customer::id).stream().toList());
            UnificationPreview preview = previewer.of(customerId, proposal);
            if (offering.has(Feature.BUNDLES) && !preview.endingBundles().isEmpty() && !answers.has("bundle_may_end")) {
                errors.reject(
                        "bundle_may_end",
                        Phrase.of("unify.bundle-ends", preview.endingBundles().get(0)));
                return Review.refused();
            }
            String address = answers.text("card_address");
            UnificationService.objection(customer, other.orElse(customer))
                    .ifPresent(why -> errors.reject("other_id", why));
            return Review.of("portal/unification/staff-review", () -> {
                        unification
                                .register(
                                        customerId,
                                        proposal,
                                        address,
                                        translator.getMessage(preview.wording(), Translator.HUNGARIAN))
                                .ifPresent(why -> errors.reject("other_id", why));
                        return Pages.redirect(page.back() + "/unify/done/" + proposal.reference());
                    })
                    .with("effect", preview)
                    .with("customers", preview.customers())
                    .with("address", address);
        });
    }

    @GetMapping("/done/{reference}")
    ModelAndView receipt(@PathVariable CustomerId customerId, @PathVariable String reference) {
        Customer customer = customers.get(customerId);
        Declaration declaration = declarations
                .findByReferenceAndCustomerIdIn(
                        reference, customers.groupOf(customer.id()).toList())
                .orElseThrow(NotFoundException::new);
        return new ModelAndView("portal/unification/done")
                .addObject("declaration", declaration)
                .addObject("customer", customer);
    }

    private FormPage page(Customer customer) {
        Form form = Form.of(
                Field.digits("other_id").optional(),
                Field.text("card_address", Customer.LONGEST_ADDRESS).showing(customer.address()),
                Field.checkbox("identified"),
                Field.checkbox("declared"));
        return new FormPage(
                        "staff.unify",
                        customer.label(),
                        customer.staffPage(),
                        offering.has(Feature.BUNDLES)
                                ? form.and(Field.checkbox("bundle_may_end").optional())
                                : form)
                .withReview();
    }
}
