package hu.kapcsolat.identity.signin;

import hu.kapcsolat.customer.directory.Customer;
import hu.kapcsolat.customer.directory.CustomerId;
import hu.kapcsolat.customer.directory.CustomerRepository;
import hu.kapcsolat.customer.directory.Subscriber;
import hu.kapcsolat.customer.messaging.DestinationFinder;
import hu.kapcsolat.customer.messaging.MessagePreferenceRepository;
import hu.kapcsolat.identity.device.DeviceService;
import hu.kapcsolat.platform.form.FormErrors;
import hu.kapcsolat.platform.i18n.Phrase;
import hu.kapcsolat.platform.text.Digits;
import hu.kapcsolat.platform.web.Pages;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.Optional;
import org.springframework.security.core.annotation.AuthenticationPrincipal;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.ModelAndView;
import org.springframework.web.servlet.mvc.support.RedirectAttributes;

@Controller
class AccountController {
    private final CustomerRepository customers;
    private final PasswordService passwords;
    private final SubscriberSignInService signIns;
    private final DeviceService devices;
    private final DestinationFinder destinations;
    private final MessagePreferenceRepository preferences;

    AccountController(
            CustomerRepository customers,
            PasswordService passwords,
            SubscriberSignInService signIns,
            DeviceService devices,
            DestinationFinder destinations,
            MessagePreferenceRepository preferences) {
        this.customers = customers;
        this.passwords = passwords;
        this.signIns = signIns;
        this.devices = devices;
        this.destinations = destinations;
        this.preferences = preferences;
    }

    @GetMapping("/account")
    ModelAndView account(@AuthenticationPrincipal Subscriber subscriber) {
        Customer customer = customers.get(subscriber.customerId());
        return new ModelAndView("identity/signin/account")
                .addObject("customer", customer)
                .addObject(
                        "messageLanguage", preferences.languageOf(customer.id()).getLanguage())
                .addObject("smsNumber", destinations.numberOf(customer).orElse(null));
    }

    @GetMapping("/account/password")
    ModelAndView passwordForm(@AuthenticationPrincipal Subscriber subscriber) {
        return new ModelAndView("identity/signin/password").addObject("customerId", subscriber.customerId());
    }

    @PostMapping("/account/password")
    ModelAndView changePassword(
            @AuthenticationPrincipal Subscriber subscriber,
            @RequestParam(defaultValue = "") String current,
            @RequestParam(defaultValue = "") String newPassword,
            @RequestParam(defaultValue = "") String repeated,
            HttpServletRequest request,
            HttpServletResponse response,
            RedirectAttributes flash) {
        CustomerId id = subscriber.customerId();
        FormErrors errors = new FormErrors();
        errors.digits("current", PasswordRules.LENGTH, current, "password.error.length");
        String password = PasswordRules.chosen(id, newPassword, repeated, errors);
        if (Digits.exactly(PasswordRules.LENGTH, current).equals(Optional.of(password))) {
            errors.reject("newPassword", Phrase.of("password.error.same"));
        }
        passwords.confirm(id, "current", current, errors);
        if (errors.any()) {
            return errors.on(passwordForm(subscriber));
        }
        passwords.set(id, password);
        devices.forgetOthers(id);
        signIns.start(id, SignInMeans.NEW_PASSWORD, request, response);
        return Pages.done("/account", flash, Phrase.of("password.changed"));
    }
}
