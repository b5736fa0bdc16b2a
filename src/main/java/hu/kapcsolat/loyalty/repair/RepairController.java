package hu.kapcsolat.loyalty.repair;

import hu.kapcsolat.customer.directory.Customer;
import hu.kapcsolat.customer.directory.CustomerId;
import hu.kapcsolat.customer.directory.CustomerRepository;
import hu.kapcsolat.platform.audit.Actor;
import hu.kapcsolat.platform.audit.AuditTrail;
import hu.kapcsolat.platform.form.Field;
import hu.kapcsolat.platform.form.Form;
import hu.kapcsolat.platform.form.FormPage;
import hu.kapcsolat.platform.form.Once;
import hu.kapcsolat.platform.i18n.Phrase;
import hu.kapcsolat.platform.job.JobRunner;
import hu.kapcsolat.platform.job.JobType;
import java.util.Map;
import java.util.Objects;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.ModelAndView;

/** Lets an administrator run a repair, or a dry run of one. */
@Controller
@RequestMapping("/staff/admin/repair")
class RepairController {

    private static final JobType REPAIR = new JobType("repair");
    private static final JobType DRY_RUN = new JobType("trial_repair");

    private final RepairService repairs;
    private final CustomerRepository customers;
    private final JobRunner jobs;

    RepairController(RepairService repairs, CustomerRepository customers, JobRunner jobs) {
        this.repairs = repairs;

        this.customers = customers;
        this.jobs = jobs;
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
            CustomerId only = CustomerId.parse(answers.text("only_customer"))
                    .flatMap(customers::find)
                    .map(Customer::id)
                    .orElse(null);
            if (answers.has("only_customer") && only == null) {
                errors.reject("only_customer", Phrase.of("repair.unknown", answers.text("only_customer")));
                return page.blank();
            }
            boolean dryRun = answers.is("repair_mode", "dry_run");
            Actor actor = AuditTrail.currentActor();
            return jobs.start(
                    dryRun ? DRY_RUN : REPAIR,
                    Objects.toString(only, "all"),
                    progress -> repairs.run(only, dryRun, actor, progress));
        });
    }

    private static FormPage page() {
        return new FormPage(
                "admin.repair",
                Phrase.of("nav.admin"),
                "/staff/admin",
                Form.of(
                        Field.digits("only_customer").optional(),
                        Field.radio("repair_mode", "dry_run", "repair").showing("dry_run")));
    }
}
