package hu.kapcsolat.signin;

import hu.kapcsolat.audit.Action;
import hu.kapcsolat.audit.Audit;
import hu.kapcsolat.customer.Customers;
import hu.kapcsolat.customer.Subscriber;
import hu.kapcsolat.notification.Mailer;
import hu.kapcsolat.passkey.Ceremonies;
import hu.kapcsolat.passkey.Passkeys;
import hu.kapcsolat.passkey.Proof;
import hu.kapcsolat.platform.Phrase;
import hu.kapcsolat.platform.web.FormErrors;
import hu.kapcsolat.platform.web.Pages;
import jakarta.servlet.http.HttpServletRequest;
import org.springframework.security.core.annotation.AuthenticationPrincipal;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.ModelAndView;
import org.springframework.web.servlet.mvc.support.RedirectAttributes;

/** Adding, naming and removing a subscriber's passkeys. */
@Controller
@RequestMapping("/account/passkeys")
class PasskeyController {
    private static final String PAGE = "/account/passkeys";

    private final Passkeys passkeys;
    private final Ceremonies ceremonies;
    private final Passwords passwords;
    private final Customers customers;
    private final Mailer mailer;
    private final Audit audit;

    PasskeyController(
            Passkeys passkeys,
            Ceremonies ceremonies,
            Passwords passwords,
            Customers customers,
            Mailer mailer,
            Audit audit) {
        this.passkeys = passkeys;
        this.ceremonies = ceremonies;
        this.passwords = passwords;
        this.customers = customers;
        this.mailer = mailer;
        this.audit = audit;
    }

    @GetMapping
    ModelAndView list(@AuthenticationPrincipal Subscriber subscriber) {
        return new ModelAndView("passkey/list").addObject("passkeys", passkeys.of(subscriber));
    }

    @PostMapping
    ModelAndView begin(
            @AuthenticationPrincipal Subscriber subscriber,
            @RequestParam(defaultValue = "") String name,
            @RequestParam(defaultValue = "") String password,
            HttpServletRequest request) {
        FormErrors errors = new FormErrors();
        String label = errors.text("name", Passkeys.LONGEST_NAME, name, "passkey.error.name");
        passwords.confirm(subscriber.customerId(), "password", password, errors);
        if (errors.any()) {
            return errors.on(list(subscriber).addObject("name", name));
        }
        ceremonies.beginAdding(subscriber, label, request);
        return Pages.redirect(PAGE + "/new");
    }

    @GetMapping("/new")
    ModelAndView create(HttpServletRequest request) {
        return ceremonies
                .adding(request)
                .map(creation -> new ModelAndView("passkey/new").addObject("creation", creation))
                .orElseGet(() -> Pages.redirect(PAGE));
    }

    @PostMapping("/new")
    ModelAndView finish(
            @AuthenticationPrincipal Subscriber subscriber,
            Proof proof,
            HttpServletRequest request,
            RedirectAttributes flash) {
        return ceremonies
                .finishAdding(proof, request)
                .map(name -> changed(subscriber, Action.PASSKEY_ADDED, name, flash))
                .orElseGet(() -> new FormErrors()
                        .reject("name", Phrase.of("passkey.error.refused"))
                        .on(list(subscriber)));
    }

    @GetMapping("/{passkey}")
    ModelAndView one(@AuthenticationPrincipal Subscriber subscriber, @PathVariable String passkey) {
        return new ModelAndView("passkey/one").addObject("key", passkeys.one(subscriber, passkey));
    }

    @PostMapping("/{passkey}")
    ModelAndView rename(
            @AuthenticationPrincipal Subscriber subscriber,
            @PathVariable String passkey,
            @RequestParam(defaultValue = "") String name,
            RedirectAttributes flash) {
        FormErrors errors = new FormErrors();
        String label = errors.text("name", Passkeys.LONGEST_NAME, name, "passkey.error.name");
        if (errors.any()) {
            return errors.on(one(subscriber, passkey).addObject("name", name));
        }
        passkeys.rename(subscriber, passkey, label);
        return changed(subscriber, Action.PASSKEY_RENAMED, label, flash);
    }

    @PostMapping("/{passkey}/remove")
    ModelAndView remove(
            @AuthenticationPrincipal Subscriber subscriber, @PathVariable String passkey, RedirectAttributes flash) {
        String name = passkeys.one(subscriber, passkey).name();
        passkeys.remove(subscriber, passkey);
        return changed(subscriber, Action.PASSKEY_REMOVED, name, flash);
    }

    private ModelAndView changed(Subscriber subscriber, Action action, String name, RedirectAttributes flash) {
        Phrase what = Phrase.of("passkey.done", action, name);
        audit.record(action, subscriber.customerId(), name);
        if (action != Action.PASSKEY_RENAMED) {
            mailer.reply(customers.find(subscriber.customerId()).orElseThrow(), Phrase.of("mail.passkey", what));
        }
        return Pages.done(PAGE, flash, what);
    }
}
