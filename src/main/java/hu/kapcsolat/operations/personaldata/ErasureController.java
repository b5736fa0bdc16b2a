package hu.kapcsolat.operations.personaldata;

import hu.kapcsolat.customer.directory.Customer;
import hu.kapcsolat.customer.directory.CustomerId;
import hu.kapcsolat.customer.directory.CustomerIds;
import hu.kapcsolat.customer.directory.CustomerRepository;
import hu.kapcsolat.customer.household.PortfolioLoader;
import hu.kapcsolat.platform.form.Answers;
import hu.kapcsolat.platform.form.Field;
import hu.kapcsolat.platform.form.Form;
import hu.kapcsolat.platform.form.FormPage;
import hu.kapcsolat.platform.form.Once;
import hu.kapcsolat.platform.form.Review;
import hu.kapcsolat.platform.i18n.Phrase;
import hu.kapcsolat.platform.job.JobRunner;
import hu.kapcsolat.platform.job.Work;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.ModelAndView;

/** Lets an administrator erase a former customer who asks. The review is the dry run. */
@Controller
@RequestMapping("/staff/admin/erase")
class ErasureController {

    private static final String FIELD = ErasureWork.CUSTOMER;

    private final ErasureService erasures;
    private final CustomerRepository customers;
    private final PortfolioLoader portfolios;
    private final JobRunner jobs;
    private final ErasureWork work;

    ErasureController(
            ErasureService erasures,
            CustomerRepository customers,
            PortfolioLoader portfolios,
            JobRunner jobs,
            ErasureWork work) {
        this.erasures = erasures;
        this.customers = customers;
        this.portfolios = portfolios;
        this.jobs = jobs;
        this.work = work;
    }

    @GetMapping
    ModelAndView form() {
        return page().blank();
    }

    @Once
    @PostMapping
    ModelAndView erase(@RequestParam Map<String, String> typed) {
        FormPage page = page();
        return page.review(typed, (answers, errors) -> {
            Customer customer = CustomerId.parse(answers.text(FIELD))
                    .flatMap(customers::findEvenIfErased)
                    .orElse(null);
            if (customer == null) {
                errors.reject(FIELD, Phrase.of("erasure.unknown", answers.text(FIELD)));
                return Review.refused();
            }
            if (customer.erasedOn() != null) {
                errors.reject(FIELD, Phrase.of("erasure.already", customer.id().value(), customer.erasedOn()));
            } else {
                erasures.objectionTo(customer.id()).ifPresent(why -> errors.reject(FIELD, why));
            }

            return Review.of(
                            describe(customer),
                            Phrase.of("erasure.outcome"),
                            () -> jobs.start(
                                    work,
                                    Work.Mode.REAL,
                                    Answers.NONE.with(FIELD, customer.id().value())))
                    .with("customer", customer);
        });
    }

    private List<Phrase> describe(Customer customer) {
        List<Phrase> lines = new ArrayList<>(List.of(customer.label()));
        Stream.ofNullable(customer.address()).map(Phrase::text).forEach(lines::add);
        CustomerEraser.staying(portfolios.householdOf(customer.id()), CustomerIds.of(customer.id()))
                .forEach(other -> lines.add(Phrase.of("erasure.shared", other.label())));
        return lines;
    }

    private static FormPage page() {
        return new FormPage("admin.erase", Phrase.of("nav.admin"), "/staff/admin", Form.of(Field.digits(FIELD)))
                .withReview();
    }
}
