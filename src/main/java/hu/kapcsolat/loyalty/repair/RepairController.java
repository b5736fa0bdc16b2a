package hu.kapcsolat.loyalty.repair;

import hu.kapcsolat.customer.directory.CustomerId;
import hu.kapcsolat.customer.directory.CustomerRepository;
import hu.kapcsolat.platform.form.Field;
import hu.kapcsolat.platform.form.Form;
import hu.kapcsolat.platform.form.FormPage;
import hu.kapcsolat.platform.form.Once;
import hu.kapcsolat.platform.i18n.Phrase;
import hu.kapcsolat.platform.job.TrialService;
import java.util.Map;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.ModelAndView;

/** Lets an administrator start the dry run of a repair, whose page offers the repair. */
@Controller
@RequestMapping("/staff/admin/repair")
class RepairController {

    private final CustomerRepository customers;
    private final TrialService trials;
    private final RepairWork work;

    RepairController(CustomerRepository customers, TrialService trials, RepairWork work) {

        this.customers = customers;
        this.trials = trials;
        this.work = work;
    }

    @GetMapping
    ModelAndView form() {
        return page().blank();
    }

    @Once
    @PostMapping
    ModelAndView start(@RequestParam Map<String, String> typed) {
        FormPage page = page();
        return page.submit(typed, (answers, errors) -> {
            String id = answers.text(RepairWork.CUSTOMER);
            if (!id.isEmpty() && CustomerId.parse(id).flatMap(customers::find).isEmpty()) {
                errors.reject(RepairWork.CUSTOMER, Phrase.of("repair.unknown", id));
                return page.blank();
            }
            return trials.start(work, answers);
        });
    }

    private static FormPage page() {
        return new FormPage(
                "admin.repair",
                Phrase.of("nav.admin"),
                "/staff/admin",
                Form.of(Field.digits(RepairWork.CUSTOMER).optional()));
    }
}
