package hu.kapcsolat.customer.messaging;

import hu.kapcsolat.customer.directory.CustomerIds;
import hu.kapcsolat.customer.directory.CustomerRepository;
import hu.kapcsolat.customer.directory.Subscriber;
import hu.kapcsolat.platform.form.Once;
import hu.kapcsolat.platform.i18n.Phrase;
import hu.kapcsolat.platform.web.Pages;
import org.springframework.security.core.annotation.AuthenticationPrincipal;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.ModelAndView;
import org.springframework.web.servlet.mvc.support.RedirectAttributes;

/** IDs that are handled as one get one reminder, and so share this setting. */
@Controller
@RequestMapping("/account/reminders")
class ReminderSettingController {
    private final MessagePreferenceRepository preferences;
    private final ReminderSettingService reminders;
    private final CustomerRepository customers;

    ReminderSettingController(
            MessagePreferenceRepository preferences, ReminderSettingService reminders, CustomerRepository customers) {
        this.preferences = preferences;
        this.reminders = reminders;
        this.customers = customers;
    }

    @GetMapping
    ModelAndView form(@AuthenticationPrincipal Subscriber subscriber) {
        CustomerIds household = customers.groupOf(subscriber.customerId());
        return new ModelAndView("customer/messaging/reminders")
                .addObject(
                        "wanted",
                        household.stream().map(preferences.of(household)).anyMatch(MessagePreference::reminders));
    }

    @Once
    @PostMapping
    ModelAndView save(
            @AuthenticationPrincipal Subscriber subscriber,
            @RequestParam(defaultValue = "false") boolean wanted,
            RedirectAttributes flash) {
        reminders.set(subscriber.customerId(), customers.groupOf(subscriber.customerId()), wanted, "");
        return Pages.done("/account", flash, Phrase.of(wanted ? "reminders.on" : "reminders.off"));
    }
}
