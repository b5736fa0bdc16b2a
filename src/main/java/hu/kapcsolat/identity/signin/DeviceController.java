package hu.kapcsolat.identity.signin;

import hu.kapcsolat.customer.directory.Customer;
import hu.kapcsolat.customer.directory.CustomerRepository;
import hu.kapcsolat.customer.directory.Subscriber;
import hu.kapcsolat.customer.messaging.Channel;
import hu.kapcsolat.customer.messaging.DestinationFinder;
import hu.kapcsolat.customer.messaging.Messenger;
import hu.kapcsolat.identity.device.DeviceService;
import hu.kapcsolat.identity.passkey.PasskeyRepository;
import hu.kapcsolat.identity.session.SignInAuditActions;
import hu.kapcsolat.identity.session.SignInRegistry;
import hu.kapcsolat.platform.audit.AuditTrail;
import hu.kapcsolat.platform.database.TransactionRunner;
import hu.kapcsolat.platform.form.FormErrors;
import hu.kapcsolat.platform.i18n.Phrase;
import hu.kapcsolat.platform.web.Pages;
import jakarta.servlet.http.HttpSession;
import org.springframework.security.core.annotation.AuthenticationPrincipal;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.ModelAndView;
import org.springframework.web.servlet.mvc.support.RedirectAttributes;

/** The subscriber's known devices, and their choice of a second step. */
@Controller
@RequestMapping(DeviceController.PAGE)
class DeviceController {
    static final String PAGE = "/account/devices";

    private final DeviceService devices;
    private final SecondStepPolicy policy;
    private final SecondStepRepository choices;
    private final PasswordService passwords;
    private final CustomerRepository customers;
    private final DestinationFinder destinations;
    private final PasskeyRepository passkeys;
    private final SignInRegistry signIns;
    private final Messenger messenger;
    private final AuditTrail audit;
    private final TransactionRunner transactions;

    DeviceController(
            DeviceService devices,
            SecondStepPolicy policy,
            SecondStepRepository choices,
            PasswordService passwords,
            CustomerRepository customers,
            DestinationFinder destinations,
            PasskeyRepository passkeys,
            SignInRegistry signIns,
            Messenger messenger,
            AuditTrail audit,
            TransactionRunner transactions) {
        this.devices = devices;
        this.policy = policy;
        this.choices = choices;
        this.passwords = passwords;
        this.customers = customers;
        this.destinations = destinations;
        this.passkeys = passkeys;
        this.signIns = signIns;
        this.messenger = messenger;
        this.audit = audit;
        this.transactions = transactions;
    }

    @GetMapping
    ModelAndView list(@AuthenticationPrincipal Subscriber subscriber) {
        return new ModelAndView("identity/signin/devices")
                .addObject("devices", devices.of(subscriber.customerId()))
                .addObject("forEverybody", policy.isForEverybody())
                .addObject("chosen", choices.isChosen(subscriber.customerId()));
    }

    /** A device is forgotten because it is lost or is somebody else's, so it must not stay signed in either. */
    @PostMapping("/{device}/forget")
    ModelAndView forget(
            @AuthenticationPrincipal Subscriber subscriber,
            @PathVariable long device,
            HttpSession session,
            RedirectAttributes flash) {
        devices.forget(subscriber.customerId(), device);
        signIns.endOthers(subscriber, session);
        return Pages.done(PAGE, flash, Phrase.of("devices.forgotten"));
    }

    @PostMapping
    ModelAndView chooseSecondStep(
            @AuthenticationPrincipal Subscriber subscriber,
            @RequestParam(defaultValue = "false") boolean always,
            @RequestParam(defaultValue = "") String password,
            RedirectAttributes flash) {
        Customer customer = customers.get(subscriber.customerId());
        FormErrors errors = new FormErrors();
        if (always
                && destinations.of(customer, Channel.MAIL).isEmpty()
                && passkeys.findAll(subscriber).isEmpty()) {
            errors.reject("always", Phrase.of("second-step.error.unreachable"));
        }
        passwords.confirm(customer.id(), "password", password, errors);
        if (errors.any()) {
            return errors.on(list(subscriber).addObject("chosen", always));
        }
        Phrase outcome = Phrase.of(always ? "second-step.on" : "second-step.off");
        transactions.run(() -> {
            if (choices.isChosen(customer.id()) != always) {
                choices.setChosen(customer.id(), always);
                audit.record(SignInAuditActions.SECOND_STEP_SET, customer.id(), always ? "on" : "off");
                messenger.reply(customer, Phrase.of("mail.second-step", outcome), PAGE);
            }
        });
        return Pages.done(PAGE, flash, outcome);
    }
}
