package hu.kapcsolat.portal.backoffice;

import static java.util.Comparator.comparing;

import hu.kapcsolat.customer.directory.CustomerId;
import hu.kapcsolat.customer.directory.Subscriber;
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

    @GetMapping("/staff/admin/audit")
    ModelAndView trail(
            @RequestParam(defaultValue = "") String subject,
            @RequestParam(defaultValue = "") String actor,
            @RequestParam(defaultValue = "") String action,
            @RequestParam(defaultValue = "" + Long.MAX_VALUE) long before) {
        ModelAndView page = new ModelAndView("portal/backoffice/audit")
                .addObject("subject", subject)
                .addObject("actor", actor)
                .addObject("chosenAction", action)
                .addObject("actions", events.findActions())
                .addObject("first", before == Long.MAX_VALUE);
        FormErrors errors = new FormErrors();
        String customerId =
                subject.isBlank() ? null : errors.digits("subject", CustomerId.LENGTH, subject, "signin.error.id");
        if (errors.any()) {
            return errors.on(page.addObject("events", List.of()));
        }
        List<AuditEvent> found = actorsNamed(actor).stream()
                .flatMap(name -> events
                        .findBefore(
                                before,
                                customerId,
                                name.isEmpty() ? null : name,
                                action.isEmpty() ? null : action,
                                PAGE_SIZE + 1)
                        .stream())
                .sorted(comparing(AuditEvent::id).reversed())
                .toList();
        return page.addObject("events", found.stream().limit(PAGE_SIZE).toList())
                .addObject(
                        "older",
                        found.size() > PAGE_SIZE ? found.get(PAGE_SIZE - 1).id() : null);
    }

    /** People type a customer ID, a login or a partner's ID without saying which it is. */
    private static List<String> actorsNamed(String typed) {
        String name = typed.strip().toLowerCase(Locale.ROOT);
        if (name.isEmpty() || name.contains(":") || name.equals(AuditEvent.ANONYMOUS)) {
            return List.of(name);
        }
        return CustomerId.parse(name)
                .map(id -> List.of(Subscriber.ACTOR_PREFIX + id))
                .orElse(List.of("staff:" + name, "partner:" + name, "system:" + name, "operator:" + name));
    }
}
