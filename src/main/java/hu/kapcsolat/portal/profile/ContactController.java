package hu.kapcsolat.portal.profile;

import hu.kapcsolat.customer.delivery.MailGateway;
import hu.kapcsolat.customer.directory.Customer;
import hu.kapcsolat.customer.directory.CustomerRepository;
import hu.kapcsolat.customer.directory.Subscriber;
import hu.kapcsolat.customer.messaging.Channel;
import hu.kapcsolat.customer.messaging.ConnectedChannels;
import hu.kapcsolat.identity.signin.CodeService;
import hu.kapcsolat.identity.signin.PasswordService;
import hu.kapcsolat.platform.form.Field;
import hu.kapcsolat.platform.form.Form;
import hu.kapcsolat.platform.form.FormErrors;
import hu.kapcsolat.platform.form.FormPage;
import hu.kapcsolat.platform.form.Once;
import hu.kapcsolat.platform.i18n.Phrase;
import hu.kapcsolat.platform.web.Pages;
import jakarta.servlet.http.HttpSession;
import java.util.Map;
import org.springframework.security.core.annotation.AuthenticationPrincipal;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.ModelAndView;
import org.springframework.web.servlet.mvc.support.RedirectAttributes;

@Controller
@RequestMapping("/account")
class ContactController {
    private static final String PENDING = "profile.pendingEmail";
    private static final int LONGEST_EMAIL = 254;

    private final CustomerRepository customers;
    private final PasswordService passwords;
    private final ContactService changes;
    private final ConnectedChannels channels;
    private final CodeService codes;

    ContactController(
            CustomerRepository customers,
            PasswordService passwords,
            ContactService changes,
            ConnectedChannels channels,
            CodeService codes) {
        this.customers = customers;
        this.passwords = passwords;
        this.changes = changes;
        this.channels = channels;
        this.codes = codes;
    }

    @GetMapping("/address")
    ModelAndView addressForm(@AuthenticationPrincipal Subscriber subscriber) {
        return addressPage(subscriber).blank();
    }

    @Once
    @PostMapping("/address")
    ModelAndView changeAddress(
            @AuthenticationPrincipal Subscriber subscriber,
            @RequestParam Map<String, String> typed,
            RedirectAttributes flash) {
        return addressPage(subscriber).submit(typed, (answers, errors) -> {
            changes.setAddress(subscriber.customerId(), answers.text("new_address"));
            return Pages.done("/account", flash, Phrase.of("form.saved"));
        });
    }

    @GetMapping("/email")
    ModelAndView emailForm() {
        return new ModelAndView("portal/profile/email");
    }

    @PostMapping("/email")
    ModelAndView sendCode(
            @AuthenticationPrincipal Subscriber subscriber,
            @RequestParam(defaultValue = "") String email,
            @RequestParam(defaultValue = "") String password,
            HttpSession session) {
        FormErrors errors = new FormErrors();
        String address = errors.text("email", LONGEST_EMAIL, email, "contact.error.email");
        if (!Customer.isEmail(address)) {
            errors.reject("email", Phrase.of("contact.error.email"));
        }
        if (!MailGateway.canDeliverTo(address)) {
            errors.reject("email", Phrase.of("contact.error.undeliverable"));
        }
        if (!channels.has(Channel.MAIL)) {
            errors.reject("email", Phrase.of("contact.error.no-mail"));
        }
        passwords.reauthenticate(subscriber.customerId(), "password", password, errors);
        if (!errors.any()) {
            codes.sendToNewAddress(subscriber.customerId(), address)
                    .ifPresentOrElse(why -> errors.reject("email", why), () -> session.setAttribute(PENDING, address));
        }
        return errors.any() ? errors.on(emailForm().addObject("email", email)) : Pages.redirect("/account/email/code");
    }

    @GetMapping("/email/code")
    ModelAndView codeForm(HttpSession session) {
        return session.getAttribute(PENDING) instanceof String pending
                ? codePage(pending).blank()
                : Pages.redirect("/account/email");
    }

    @PostMapping("/email/code")
    ModelAndView confirm(
            @AuthenticationPrincipal Subscriber subscriber,
            @RequestParam Map<String, String> typed,
            HttpSession session,
            RedirectAttributes flash) {
        if (!(session.getAttribute(PENDING) instanceof String pending)) {
            return Pages.redirect("/account");
        }
        return codePage(pending).submit(typed, (answers, errors) -> {
            codes.confirmNewAddress(subscriber.customerId(), pending, answers.text("code"), errors, () -> {
                changes.setEmail(subscriber.customerId(), pending);
                session.removeAttribute(PENDING);
            });
            return Pages.done("/account", flash, Phrase.of("form.saved"));
        });
    }

    private FormPage addressPage(Subscriber subscriber) {
        return new FormPage(
                "contact.address",
                Phrase.of("nav.account"),
                "/account",
                Form.of(Field.text("new_address", Customer.LONGEST_ADDRESS)
                        .showing(customers.get(subscriber.customerId()).address())));
    }

    /** It names the address, because only the latest one that was asked for can be confirmed. */
    private static FormPage codePage(String pending) {
        return new FormPage("contact.code", Phrase.text(pending), "/account/email", Form.of(Field.digits("code")));
    }
}
