package hu.kapcsolat.signin;

import hu.kapcsolat.audit.Action;
import hu.kapcsolat.audit.Audit;
import hu.kapcsolat.customer.Subscriber;
import hu.kapcsolat.platform.Phrase;
import hu.kapcsolat.platform.web.Pages;
import hu.kapcsolat.session.SignInList;
import jakarta.servlet.http.HttpSession;
import org.springframework.security.core.annotation.AuthenticationPrincipal;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.servlet.ModelAndView;
import org.springframework.web.servlet.mvc.support.RedirectAttributes;

/** The subscriber's sign-ins and security events. */
@Controller
@RequestMapping("/account/activity")
class ActivityController {
    private final SignInList signIns;
    private final Audit audit;

    ActivityController(SignInList signIns, Audit audit) {
        this.signIns = signIns;
        this.audit = audit;
    }

    @GetMapping
    ModelAndView activity(@AuthenticationPrincipal Subscriber subscriber, HttpSession session) {
        return new ModelAndView("signin/activity")
                .addObject("signIns", signIns.of(subscriber, session))
                .addObject("events", audit.securityEventsOf(subscriber.customerId()));
    }

    @PostMapping
    ModelAndView endOthers(
            @AuthenticationPrincipal Subscriber subscriber, HttpSession session, RedirectAttributes flash) {
        signIns.endOthers(subscriber, session);
        audit.record(Action.SIGN_INS_ENDED, subscriber.customerId(), "");
        return Pages.done("/account/activity", flash, Phrase.of("activity.ended"));
    }
}
