package hu.kapcsolat.identity.signin;

import hu.kapcsolat.customer.directory.CustomerId;
import hu.kapcsolat.identity.secret.OneTimeCode;
import hu.kapcsolat.platform.form.FormErrors;
import hu.kapcsolat.platform.i18n.Phrase;
import hu.kapcsolat.platform.web.Pages;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import jakarta.servlet.http.HttpSession;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.SessionAttribute;
import org.springframework.web.servlet.ModelAndView;
import org.springframework.web.servlet.mvc.support.RedirectAttributes;

/** Lets a subscriber choose a password with a mailed code, the first time or after forgetting it. */
@Controller
class PasswordResetController {
    /**
     * This session attribute holds the ID that a code is for. It is only what the visitor typed, and proves nothing.
     */
    static final String CUSTOMER = "signin.resetCustomer";

    private final ResetCodeService codes;
    private final SubscriberSignInService signIns;

    PasswordResetController(ResetCodeService codes, SubscriberSignInService signIns) {
        this.codes = codes;
        this.signIns = signIns;
    }

    @GetMapping("/first-time")
    ModelAndView firstTime(@SessionAttribute(name = CUSTOMER, required = false) @Nullable CustomerId customerId) {
        return askForId(customerId).addObject("firstTime", true);
    }

    @GetMapping("/reset")
    ModelAndView askForId(@SessionAttribute(name = CUSTOMER, required = false) @Nullable CustomerId customerId) {
        return idForm(customerId == null ? null : customerId.value());
    }

    @PostMapping("/reset")
    ModelAndView sendCode(
            @RequestParam(defaultValue = "") String customerId,
            @RequestParam(defaultValue = "false") boolean hasCode,
            HttpSession session) {
        FormErrors errors = new FormErrors();
        String id = errors.digits("customerId", CustomerId.LENGTH, customerId, "signin.error.id");
        if (!errors.any() && !hasCode) {
            codes.send(new CustomerId(id)).ifPresent(why -> errors.reject("customerId", why));
        }
        if (errors.any()) {
            return errors.on(idForm(customerId));
        }
        session.setAttribute(CUSTOMER, new CustomerId(id));
        return Pages.redirect("/reset/code");
    }

    @GetMapping("/reset/code")
    ModelAndView askForCode(@SessionAttribute(name = CUSTOMER, required = false) @Nullable CustomerId customerId) {
        return customerId == null
                ? Pages.redirect("/reset")
                : new ModelAndView("identity/signin/code").addObject("customerId", customerId);
    }

    @PostMapping("/reset/code")
    ModelAndView choosePassword(
            @SessionAttribute(name = CUSTOMER, required = false) @Nullable CustomerId customerId,
            @RequestParam(defaultValue = "") String code,
            @RequestParam(defaultValue = "") String newPassword,
            @RequestParam(defaultValue = "") String repeated,
            HttpServletRequest request,
            HttpServletResponse response,
            RedirectAttributes flash) {
        if (customerId == null) {
            return Pages.redirect("/reset");
        }
        FormErrors errors = new FormErrors();
        String digits = errors.digits("code", OneTimeCode.LENGTH, code, "code.error.length");
        String password = PasswordRules.chosen(customerId, newPassword, repeated, errors);
        if (!errors.any()) {
            codes.redeem(customerId, digits, password).ifPresent(why -> errors.reject("code", why));
        }
        if (errors.any()) {
            return errors.on(askForCode(customerId));
        }
        flash.addFlashAttribute(Pages.DONE, Phrase.of("password.set"));
        return signIns.start(customerId, "code", request, response);
    }

    private static ModelAndView idForm(@Nullable String typedId) {
        return new ModelAndView("identity/signin/reset").addObject("customerId", typedId);
    }
}
