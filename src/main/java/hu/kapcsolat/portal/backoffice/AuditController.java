package hu.kapcsolat.portal.backoffice;

import hu.kapcsolat.customer.directory.CustomerId;
import hu.kapcsolat.platform.audit.AuditEvent;
import hu.kapcsolat.platform.audit.AuditRepository;
import hu.kapcsolat.platform.form.FormErrors;
import java.util.List;
import java.util.Locale;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.ModelAndView;

/** The audit trail, for administrators to read. */
@Controller
class AuditController {
    private static final int PAGE_SIZE = 50;
    private final AuditRepository events;

    AuditController(AuditRepository events) {
        this.events = events;
    }

    /** A plain login stands for that member of staff. */
    @GetMapping("/staff/admin/audit")
    ModelAndView trail(
            @RequestParam(defaultValue = "") String subject,
            @RequestParam(defaultValue = "") String actor,
            @RequestParam(defaultValue = "" + Long.MAX_VALUE) long before) {
        ModelAndView page = new ModelAndView("portal/backoffice/audit")
                .addObject("subject", subject)
                .addObject("actor", actor)
                .addObject("first", before == Long.MAX_VALUE);
        FormErrors errors = new FormErrors();
        String customerId =
                subject.isBlank() ? null : errors.digits("subject", CustomerId.LENGTH, subject, "signin.error.id");
        if (errors.any()) {
            return errors.on(page.addObject("events", List.of()));
        }
        String name = actor.strip().toLowerCase(Locale.ROOT);
        List<AuditEvent> found = events.findBefore(
                before,
                customerId,
                name.isEmpty() ? null : name.contains(":") || name.equals("visitor") ? name : "staff:" + name,
                PAGE_SIZE + 1);
        return page.addObject("events", found.stream().limit(PAGE_SIZE).toList())
                .addObject(
                        "older",
                        found.size() > PAGE_SIZE ? found.get(PAGE_SIZE - 1).id() : null);
    }
}
