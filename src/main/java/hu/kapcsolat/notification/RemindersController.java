package hu.kapcsolat.notification;

import hu.kapcsolat.audit.Action;
import hu.kapcsolat.audit.Audit;
import hu.kapcsolat.customer.Subscriber;
import hu.kapcsolat.platform.Phrase;
import hu.kapcsolat.platform.web.Pages;
import java.util.List;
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
class RemindersController {
    private final Preferences preferences;
    private final Audit audit;

    RemindersController(Preferences preferences, Audit audit) {
        this.preferences = preferences;
        this.audit = audit;
    }

    @GetMapping
    ModelAndView form(@AuthenticationPrincipal Subscriber subscriber) {
        String id = subscriber.customerId();
        return new ModelAndView("notification/reminders")
                .addObject("wanted", preferences.of(List.of(id)).apply(id).reminders());
    }

    @PostMapping
    ModelAndView save(
            @AuthenticationPrincipal Subscriber subscriber,
            @RequestParam(defaultValue = "false") boolean wanted,
            RedirectAttributes flash) {
        preferences.setReminders(subscriber.customerId(), wanted);
        audit.record(Action.REMINDERS_SET, subscriber.customerId(), wanted ? "on" : "off");
        return Pages.done("/account", flash, Phrase.of(wanted ? "reminders.on" : "reminders.off"));
    }
}
