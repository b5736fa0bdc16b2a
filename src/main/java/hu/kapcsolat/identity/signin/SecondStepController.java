package hu.kapcsolat.identity.signin;

import hu.kapcsolat.customer.directory.Customer;
import hu.kapcsolat.customer.directory.CustomerRepository;
import hu.kapcsolat.customer.messaging.Channel;
import hu.kapcsolat.customer.messaging.Destination;
import hu.kapcsolat.customer.messaging.DestinationFinder;
import hu.kapcsolat.identity.passkey.PasskeyRepository;
import hu.kapcsolat.identity.session.Roles;
import hu.kapcsolat.platform.form.FormErrors;
import hu.kapcsolat.platform.text.Names;
import hu.kapcsolat.platform.web.Pages;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.security.core.annotation.AuthenticationPrincipal;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.ModelAndView;
import org.springframework.web.servlet.mvc.support.RedirectAttributes;

/** Asks for the code that follows a password on an unknown device. */
@Controller
@RequestMapping("/login/code")
class SecondStepController {
    private final SecondStepService secondStep;
    private final CustomerRepository customers;
    private final DestinationFinder destinations;
    private final PasskeyRepository passkeys;
    private final SubscriberSignInService signIns;
    private final CodeService codes;

    SecondStepController(
            SecondStepService secondStep,
            CustomerRepository customers,
            DestinationFinder destinations,
            PasskeyRepository passkeys,
            SubscriberSignInService signIns,
            CodeService codes) {
        this.secondStep = secondStep;
        this.customers = customers;
        this.destinations = destinations;
        this.passkeys = passkeys;
        this.signIns = signIns;
        this.codes = codes;
    }

    @GetMapping
    ModelAndView form(@RequestParam(defaultValue = "false") boolean fromStaff, HttpServletRequest request) {
        return secondStep
                .pending(null, request)
                .map(pending -> page(pending, fromStaff))
                .orElseGet(() -> Pages.redirect(request.isUserInRole(Roles.SUBSCRIBER) ? "/" : "/login"));
    }

    /** With {@code channel}, it sends another code instead of checking one. */
    @PostMapping
    ModelAndView submit(
            @AuthenticationPrincipal @Nullable SubscriberPrincipal signedIn,
            @RequestParam(required = false) @Nullable String customerId,
            @RequestParam(defaultValue = "") String code,
            @RequestParam(defaultValue = "false") boolean fromStaff,
            @RequestParam(required = false) @Nullable Channel channel,
            HttpServletRequest request,
            HttpServletResponse response,
            RedirectAttributes flash) {
        SecondStepService.PendingSignIn pending =
                secondStep.pending(customerId, request).orElse(null);
        if (pending == null) {
            // A code that is sent twice has done its work the first time.
            boolean done = signedIn != null && signedIn.customerId().value().equals(customerId);
            return Pages.redirect(done ? "/" : "/login?interrupted");
        }
        if (channel != null) {
            return secondStep.sendCode(pending, channel, request, flash);
        }
        FormErrors errors = new FormErrors();
        CodePurpose purpose = fromStaff ? CodePurpose.PASSWORD : CodePurpose.SIGN_IN;
        String typed = purpose.read(code, errors);
        if (!errors.any()) {
            codes.redeem(pending.customerId(), purpose, typed, () -> () -> {})
                    .ifPresent(why -> errors.reject("code", why));
        }
        return errors.any()
                ? errors.on(page(pending, fromStaff))
                : signIns.start(pending.customerId(), SignInMeans.PASSWORD_AND_CODE, request, response);
    }

    /** The reader may have guessed the password, so the page names no address or number. */
    private ModelAndView page(SecondStepService.PendingSignIn pending, boolean fromStaff) {
        Customer customer = customers.get(pending.customerId());
        List<Channel> channels =
                destinations.all(customer).stream().map(Destination::channel).toList();
        String sentBy = channels.isEmpty()
                ? "none"
                : fromStaff
                        ? "staff"
                        : Names.code(channels.contains(pending.channel()) ? pending.channel() : channels.get(0));
        return new ModelAndView("identity/signin/second-step")
                .addObject("customerId", customer.id())
                .addObject("sentBy", sentBy)
                .addObject("fromStaff", fromStaff || channels.isEmpty())
                .addObject("channels", channels.stream().map(Names::code).toList())
                .addObject(
                        "hasPasskey",
                        !passkeys.findAll(new SubscriberPrincipal(customer.id()))
                                .isEmpty());
    }
}
