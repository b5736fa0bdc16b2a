package hu.kapcsolat.portal.profile;

import hu.kapcsolat.customer.directory.Subscriber;
import hu.kapcsolat.identity.passkey.PasskeyAuditActions;
import hu.kapcsolat.identity.session.SignInAuditActions;
import hu.kapcsolat.identity.session.SignInRegistry;
import hu.kapcsolat.identity.signin.PasswordService;
import hu.kapcsolat.loyalty.card.CardAuditActions;
import hu.kapcsolat.platform.audit.AuditAction;
import hu.kapcsolat.platform.audit.AuditEvent;
import hu.kapcsolat.platform.audit.AuditRepository;
import hu.kapcsolat.platform.audit.AuditTrail;
import hu.kapcsolat.platform.form.FormErrors;
import hu.kapcsolat.platform.i18n.Phrase;
import hu.kapcsolat.platform.web.CurrentRequest;
import hu.kapcsolat.platform.web.Pages;
import hu.kapcsolat.portal.unification.UnificationAuditActions;
import jakarta.servlet.http.HttpSession;
import java.time.Instant;
import java.util.List;
import org.springframework.security.core.annotation.AuthenticationPrincipal;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.ModelAndView;
import org.springframework.web.servlet.mvc.support.RedirectAttributes;

/** The subscriber's sign-ins and security events. */
@Controller
@RequestMapping("/account/activity")
class ActivityController {

    private static final int EVENTS_SHOWN = 30;

    /** The actions that bear on a subscriber's own security. Each has the message {@code event.<code>}. */
    private static final List<AuditAction> SECURITY_ACTIONS = List.of(
            SignInAuditActions.SIGNED_IN,
            SignInAuditActions.SIGNED_OUT,
            SignInAuditActions.SIGN_INS_ENDED,
            SignInAuditActions.WRONG_PASSWORD,
            SignInAuditActions.WRONG_CODE,
            SignInAuditActions.CODE_SENT,
            SignInAuditActions.PASSWORD_SET,
            SignInAuditActions.DEVICE_ADDED,
            SignInAuditActions.DEVICE_FORGOTTEN,
            SignInAuditActions.SECOND_STEP_ASKED,
            PasskeyAuditActions.PASSKEY_ADDED,
            PasskeyAuditActions.PASSKEY_RENAMED,
            PasskeyAuditActions.PASSKEY_REMOVED,
            CardAuditActions.WRONG_PIN,
            CardAuditActions.PIN_SET,
            CardAuditActions.CARD_CHANGED,
            UnificationAuditActions.UNIFIED,
            ProfileAuditActions.CONTACT_CHANGED,
            ProfileAuditActions.DATA_DOWNLOADED);

    private final SignInRegistry signIns;
    private final AuditTrail audit;
    private final AuditRepository events;
    private final PasswordService passwords;

    ActivityController(SignInRegistry signIns, AuditTrail audit, AuditRepository events, PasswordService passwords) {
        this.signIns = signIns;
        this.audit = audit;
        this.events = events;
        this.passwords = passwords;
    }

    record SecurityEvent(Instant time, Phrase what, String address) {

        /** The network addresses of staff and tills are not the subscriber's to see. */
        static SecurityEvent of(AuditEvent event) {
            boolean showsAddress = event.isAnonymous() || event.actor().startsWith(Subscriber.ACTOR_PREFIX);
            return new SecurityEvent(
                    event.time(), Phrase.of("event." + event.action().code()), showsAddress ? event.address() : "");
        }
    }

    @GetMapping
    ModelAndView activity(@AuthenticationPrincipal Subscriber subscriber, HttpSession session) {
        return new ModelAndView("portal/profile/activity")
                .addObject("signIns", signIns.of(subscriber, session))
                .addObject(
                        "events",
                        events.findLatest(subscriber.customerId(), SECURITY_ACTIONS, EVENTS_SHOWN).stream()
                                .map(SecurityEvent::of)
                                .toList());
    }

    /** Ends the one sign-in that is named, or else all but this one. */
    @PostMapping
    ModelAndView end(
            @AuthenticationPrincipal Subscriber subscriber,
            @RequestParam(defaultValue = "") String signIn,
            @RequestParam(defaultValue = "") String password,
            HttpSession session,
            RedirectAttributes flash) {
        FormErrors errors = new FormErrors();
        passwords.confirm(subscriber.customerId(), "password", password, errors);
        if (errors.any()) {
            return errors.on(activity(subscriber, session).addObject("chosen", signIn));
        }
        if (signIn.isEmpty()) {
            signIns.endOthers(subscriber, session);
        } else {
            signIns.end(subscriber, signIn);
        }
        CurrentRequest.renewSessionId();
        audit.record(SignInAuditActions.SIGN_INS_ENDED, subscriber.customerId(), signIn.isEmpty() ? "" : "one");
        return Pages.done(
                "/account/activity", flash, Phrase.of(signIn.isEmpty() ? "activity.ended" : "activity.ended-one"));
    }
}
