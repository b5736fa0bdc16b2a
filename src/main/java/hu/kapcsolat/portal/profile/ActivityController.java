package hu.kapcsolat.portal.profile;

import hu.kapcsolat.customer.directory.Subscriber;
import hu.kapcsolat.identity.session.SignInRegistry;
import hu.kapcsolat.platform.audit.AuditAction;
import hu.kapcsolat.platform.audit.AuditTrail;
import hu.kapcsolat.platform.i18n.Phrase;
import hu.kapcsolat.platform.web.Pages;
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
    private final SignInRegistry signIns;
    private final AuditTrail audit;

    ActivityController(SignInRegistry signIns, AuditTrail audit) {
        this.signIns = signIns;
        this.audit = audit;
    }

    @GetMapping
    ModelAndView activity(@AuthenticationPrincipal Subscriber subscriber, HttpSession session) {
        return new ModelAndView("portal/profile/activity")
                .addObject("signIns", signIns.of(subscriber, session))
                .addObject("events", audit.securityEventsOf(subscriber.customerId()));
    }

    @PostMapping
    ModelAndView endOthers(
            @AuthenticationPrincipal Subscriber subscriber, HttpSession session, RedirectAttributes flash) {
        signIns.endOthers(subscriber, session);
        audit.record(AuditAction.SIGN_INS_ENDED, subscriber.customerId(), "");
        return Pages.done("/account/activity", flash, Phrase.of("activity.ended"));
    }
}
