package hu.kapcsolat.operations.demo;

import hu.kapcsolat.customer.mail.MailDispatcher;
import hu.kapcsolat.customer.mail.Outbox;
import hu.kapcsolat.identity.signin.PasswordService;
import hu.kapcsolat.identity.signin.SubscriberSignInService;
import hu.kapcsolat.identity.staff.StaffRole;
import hu.kapcsolat.identity.staff.StaffSignInService;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.List;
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
    private final MailDispatcher dispatcher;
    private final Outbox outbox;
    private final StaffSignInService staffSignIns;

    DemoController(
            SubscriberSignInService signIns,
            PasswordService passwords,
            MailDispatcher dispatcher,
            Outbox outbox,
            StaffSignInService staffSignIns) {
        this.signIns = signIns;
        this.passwords = passwords;
        this.dispatcher = dispatcher;
        this.outbox = outbox;
        this.staffSignIns = staffSignIns;
    }

    /** It asks for no password, so it still works after the visitor has changed one. */
    @PostMapping("/demo/sign-in")
    ModelAndView signIn(@RequestParam Persona persona, HttpServletRequest request, HttpServletResponse response) {
        if (!passwords.isChosen(persona.customerId())) {
            return signIns.startFirstTime(persona.customerId(), request);
        }
        return signIns.start(persona.customerId(), "demo", request, response);
    }

    @PostMapping("/demo/staff")
    ModelAndView signInAsStaff(@RequestParam StaffRole role, HttpServletRequest request, HttpServletResponse response) {
        return staffSignIns.start(DemoServiceDesk.loginOf(role), "demo", request, response);
    }

    @GetMapping("/demo/mailbox")
    ModelAndView mailbox() throws IOException {
        dispatcher.sendDue();
        return new ModelAndView("operations/demo/mailbox").addObject("letters", outbox.latest(LETTERS));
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
