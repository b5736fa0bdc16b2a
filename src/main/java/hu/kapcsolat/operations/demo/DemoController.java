package hu.kapcsolat.operations.demo;

import hu.kapcsolat.customer.contract.PhoneNumbers;
import hu.kapcsolat.customer.delivery.Outbox;
import hu.kapcsolat.customer.delivery.SmsReceivedEvent;
import hu.kapcsolat.customer.messaging.MessageDispatcher;
import hu.kapcsolat.identity.signin.PasswordService;
import hu.kapcsolat.identity.signin.SignInMeans;
import hu.kapcsolat.identity.signin.SubscriberSignInService;
import hu.kapcsolat.identity.staff.StaffRole;
import hu.kapcsolat.identity.staff.StaffSignInService;
import hu.kapcsolat.platform.form.FormErrors;
import hu.kapcsolat.platform.i18n.Phrase;
import hu.kapcsolat.platform.web.CurrentRequest;
import hu.kapcsolat.platform.web.Pages;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.springframework.context.ApplicationEventPublisher;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.ControllerAdvice;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.ModelAttribute;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.ModelAndView;

@Controller
@DemoOnly
class DemoController {
    private static final int LETTERS = 20;

    private final SubscriberSignInService signIns;
    private final PasswordService passwords;
    private final MessageDispatcher dispatcher;
    private final Outbox outbox;
    private final StaffSignInService staffSignIns;
    private final ApplicationEventPublisher events;

    DemoController(
            SubscriberSignInService signIns,
            PasswordService passwords,
            MessageDispatcher dispatcher,
            Outbox outbox,
            StaffSignInService staffSignIns,
            ApplicationEventPublisher events) {
        this.signIns = signIns;
        this.passwords = passwords;
        this.dispatcher = dispatcher;
        this.outbox = outbox;
        this.staffSignIns = staffSignIns;
        this.events = events;
    }

    /** It asks for no password, so it still works after the visitor has changed one. */
    @PostMapping("/demo/sign-in")
    ModelAndView signIn(@RequestParam Persona persona, HttpServletRequest request, HttpServletResponse response) {
        if (!passwords.isChosen(persona.customerId())) {
            return signIns.startFirstTime(persona.customerId(), request);
        }
        return signIns.start(persona.customerId(), SignInMeans.DEMO, request, response);
    }

    @PostMapping("/demo/staff")
    ModelAndView signInAsStaff(@RequestParam StaffRole role, HttpServletRequest request, HttpServletResponse response) {
        return staffSignIns.start(DemoServiceDesk.loginOf(role), "demo", request, response);
    }

    @GetMapping("/demo/mailbox")
    ModelAndView mailbox(HttpServletRequest request) throws IOException {
        dispatcher.sendDue();
        return new ModelAndView("operations/demo/mailbox")
                .addObject("letters", outbox.latest(LETTERS))
                .addObject(
                        "codePage",
                        CurrentRequest.referringPage(request)
                                        .filter(page -> page.startsWith("/login/code"))
                                        .isPresent()
                                ? "/login/code"
                                : "/reset/code");
    }

    /** Stands in for the SMS centre, which would deliver a subscriber's text. */
    @PostMapping("/demo/mailbox")
    ModelAndView sendSms(
            @RequestParam(defaultValue = "") String number,
            @RequestParam(defaultValue = "") String text,
            HttpServletRequest request)
            throws IOException {
        Optional<String> from = PhoneNumbers.canonical(number);
        if (from.isEmpty()) {
            return new FormErrors()
                    .reject("number", Phrase.of("change.error.number"))
                    .on(mailbox(request).addObject("number", number));
        }
        events.publishEvent(new SmsReceivedEvent(from.get(), text));
        return Pages.redirect("/demo/mailbox");
    }

    /** Gives the sign-in page its list of customers. */
    @ControllerAdvice
    @DemoOnly
    static class Personas {
        @ModelAttribute("personas")
        List<Persona> personas() {
            return List.of(Persona.values());
        }
    }
}
