package hu.kapcsolat.portal.unification;

import hu.kapcsolat.customer.directory.Customer;
import hu.kapcsolat.customer.directory.CustomerId;
import hu.kapcsolat.customer.directory.CustomerRepository;
import hu.kapcsolat.customer.household.RegistrationRepository;
import hu.kapcsolat.customer.household.StoredRegistration;
import hu.kapcsolat.platform.form.Field;
import hu.kapcsolat.platform.form.Form;
import hu.kapcsolat.platform.form.FormPage;
import hu.kapcsolat.platform.form.Once;
import hu.kapcsolat.platform.form.Review;
import hu.kapcsolat.platform.i18n.Phrase;
import hu.kapcsolat.platform.web.Pages;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.ModelAndView;
import org.springframework.web.servlet.mvc.support.RedirectAttributes;

/** Lets staff confirm a registration that waits, or remove one that is wrong. */
@Controller
@RequestMapping("/staff")
class RegistrationDecisionController {
    private static final int MOST_LISTED = 50;

    private final CustomerRepository customers;
    private final RegistrationRepository registrations;
    private final RegistrationDecisionService decisions;

    RegistrationDecisionController(
            CustomerRepository customers, RegistrationRepository registrations, RegistrationDecisionService decisions) {
        this.customers = customers;
        this.registrations = registrations;
        this.decisions = decisions;
    }

    @GetMapping("/registrations")
    ModelAndView waiting() {
        List<StoredRegistration> waiting = registrations.findWaiting(MOST_LISTED);
        return new ModelAndView("portal/unification/waiting")
                .addObject("waiting", waiting)
                .addObject("cut", waiting.size() == MOST_LISTED);
    }

    @GetMapping("/customers/{customerId}/registrations")
    ModelAndView form(@PathVariable CustomerId customerId, RedirectAttributes flash) {
        Customer customer = customers.get(customerId);
        List<StoredRegistration> all = decisions.of(customerId);
        return all.isEmpty()
                ? Pages.done(customer.staffPage(), flash, Phrase.of("staff.registrations.none"))
                : page(customer, all).blank();
    }

    @Once
    @PostMapping("/customers/{customerId}/registrations")
    ModelAndView decide(
            @PathVariable CustomerId customerId, @RequestParam Map<String, String> typed, RedirectAttributes flash) {
        Customer customer = customers.get(customerId);
        List<StoredRegistration> all = decisions.of(customerId);
        FormPage page = page(customer, all);
        return page.review(typed, (answers, errors) -> {
            StoredRegistration stored = all.stream()
                    .filter(one -> answers.is("registration", one.registration().key()))
                    .findFirst()
                    .orElseThrow();
            boolean remove = answers.is("decision", "remove");
            Stream<Phrase> people = customers.findAll(stored.registration().customerIds()).stream()
                    .map(RegistrationDecisionController::describe);
            return Review.of(
                    Stream.concat(people, page.form().inWords(answers).stream()).toList(),
                    Phrase.of("staff.registrations." + answers.text("decision")
                            + (stored.applied() ? ".applied" : ".pending")),
                    () -> {
                        if (remove) {
                            decisions.remove(stored.registration(), answers.text("grounds"));
                        } else {
                            decisions.confirm(stored.registration(), answers.text("grounds"));
                        }
                        return Pages.done(
                                customer.staffPage(),
                                flash,
                                Phrase.of(remove ? "staff.registrations.removed" : "staff.registrations.confirmed"));
                    });
        });
    }

    private static Phrase describe(Customer customer) {
        Object proof = customer.birthDate() != null
                ? Phrase.of("format.date", customer.birthDate())
                : customer.companyNumber();
        return proof == null ? customer.label() : Phrase.of("format.comma", customer.label(), proof);
    }

    private static FormPage page(Customer customer, List<StoredRegistration> all) {
        return new FormPage(
                        "staff.registrations",
                        customer.label(),
                        customer.staffPage(),
                        Form.of(
                                Field.radio(
                                        "registration",
                                        all.stream()
                                                .map(one -> new Field.Option(
                                                        one.registration().key(), one.label()))
                                                .toList()),
                                Field.radio("decision", "confirm", "remove"),
                                Field.text("grounds", 300)))
                .withReview();
    }
}
