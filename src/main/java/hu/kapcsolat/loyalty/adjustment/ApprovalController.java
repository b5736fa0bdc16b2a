package hu.kapcsolat.loyalty.adjustment;

import static hu.kapcsolat.customer.directory.CustomerIds.toCustomerIds;
import static java.util.function.Function.identity;
import static java.util.stream.Collectors.toMap;

import hu.kapcsolat.customer.directory.Customer;
import hu.kapcsolat.customer.directory.CustomerRepository;
import hu.kapcsolat.identity.staff.CurrentAgent;
import hu.kapcsolat.platform.audit.AuditAction;
import hu.kapcsolat.platform.audit.AuditTrail;
import hu.kapcsolat.platform.form.Once;
import hu.kapcsolat.platform.i18n.Phrase;
import hu.kapcsolat.platform.web.Pages;
import java.util.List;
import java.util.Optional;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.ModelAndView;
import org.springframework.web.servlet.mvc.support.RedirectAttributes;

/** A second person approves or refuses an adjustment. Whoever asked for it can only take it back. */
@Controller
@RequestMapping(ApprovalController.PATH)
class ApprovalController {
    static final String PATH = "/staff/approvals";
    private static final AuditAction DECIDED = new AuditAction("adjustment_decided");
    private static final int MOST_LISTED = 50;

    private final WaitingAdjustmentRepository waiting;
    private final AdjustmentService adjustments;
    private final CustomerRepository customers;
    private final AuditTrail audit;

    ApprovalController(
            WaitingAdjustmentRepository waiting,
            AdjustmentService adjustments,
            CustomerRepository customers,
            AuditTrail audit) {
        this.waiting = waiting;
        this.adjustments = adjustments;
        this.customers = customers;
        this.audit = audit;
    }

    @GetMapping
    ModelAndView list() {
        List<WaitingAdjustment> oldest = waiting.findOldest(MOST_LISTED);
        List<Customer> concerned = customers.findAll(
                oldest.stream().map(WaitingAdjustment::customerId).collect(toCustomerIds()));
        return new ModelAndView("loyalty/adjustment/approvals")
                .addObject("waiting", oldest)
                .addObject("own", CurrentAgent.login().orElseThrow())
                .addObject("customers", concerned)
                .addObject("byId", concerned.stream().collect(toMap(Customer::id, identity())));
    }

    @Once
    @PostMapping
    ModelAndView decide(
            @RequestParam(defaultValue = "0") long id,
            @RequestParam(defaultValue = "false") boolean approve,
            RedirectAttributes flash) {
        WaitingAdjustment asked = waiting.find(id).orElse(null);
        if (asked != null && approve && CurrentAgent.login().equals(Optional.of(asked.login()))) {
            return Pages.warned(PATH, flash, Phrase.of("approvals.own"));
        }
        if (asked != null
                && approve
                && adjustments.lockedBalance(asked.customerId(), asked.unitKey()) + asked.points() < 0
                && asked.points() < 0) {
            return Pages.warned(PATH, flash, Phrase.of("decline.too_few_points"));
        }
        if (asked == null || waiting.take(id).isEmpty()) {
            return Pages.warned(PATH, flash, Phrase.of("approvals.gone"));
        }
        audit.record(
                DECIDED,
                asked.customerId(),
                (approve ? "approved " : "refused ") + asked.points() + " points, asked for by " + asked.login());
        if (approve) {
            adjustments.post(asked.customerId(), asked.unitKey(), asked.points(), asked.reason());
        }
        return Pages.done(PATH, flash, Phrase.of(approve ? "approvals.approved" : "approvals.refused"));
    }
}
