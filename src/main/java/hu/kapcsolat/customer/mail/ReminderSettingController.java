package hu.kapcsolat.customer.mail;

import hu.kapcsolat.customer.directory.CustomerId;
import hu.kapcsolat.customer.directory.CustomerIds;
import hu.kapcsolat.customer.directory.Subscriber;
import hu.kapcsolat.platform.audit.AuditAction;
import hu.kapcsolat.platform.audit.AuditTrail;
import hu.kapcsolat.platform.i18n.Phrase;
import hu.kapcsolat.platform.web.Pages;
import java.util.Locale;
import org.springframework.security.core.annotation.AuthenticationPrincipal;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.ModelAndView;
import org.springframework.web.servlet.mvc.support.RedirectAttributes;

@Controller
@RequestMapping("/account/reminders")
class ReminderSettingController {

    private static final AuditAction REMINDERS_SET = new AuditAction("reminders_set");
    private final MailPreferenceRepository preferences;
    private final AuditTrail audit;

    ReminderSettingController(MailPreferenceRepository preferences, AuditTrail audit) {
        this.preferences = preferences;
        this.audit = audit;
    }

    @GetMapping
    ModelAndView form(@AuthenticationPrincipal Subscriber subscriber) {
        CustomerId id = subscriber.customerId();
        return new ModelAndView("customer/mail/reminders")
                .addObject(
                        "wanted", preferences.of(CustomerIds.of(id)).apply(id).reminders());
    }

    @PostMapping
    ModelAndView save(
            @AuthenticationPrincipal Subscriber subscriber,
            @RequestParam(defaultValue = "false") boolean wanted,
            Locale language,
            RedirectAttributes flash) {
        preferences.setReminders(subscriber.customerId(), wanted, language);
        audit.record(REMINDERS_SET, subscriber.customerId(), wanted ? "on" : "off");
        return Pages.done("/account", flash, Phrase.of(wanted ? "reminders.on" : "reminders.off"));
    }
}
