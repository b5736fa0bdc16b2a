package hu.kapcsolat.identity.signin;

import hu.kapcsolat.customer.directory.CustomerId;
import hu.kapcsolat.customer.messaging.Channel;
import hu.kapcsolat.identity.device.DeviceService;
import hu.kapcsolat.identity.passkey.PasskeyAuditActions;
import hu.kapcsolat.identity.passkey.PasskeyRepository;
import hu.kapcsolat.platform.audit.AuditTrail;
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
import org.springframework.web.util.WebUtils;

/** Lets a subscriber choose a password with a code, the first time or after forgetting it. */
@Controller
class PasswordResetController {
    /**
     * This session attribute holds the ID that a code is for. It is only what the visitor typed, and proves nothing.
     */
    static final String CUSTOMER = "signin.resetCustomer";

    /** This one holds the ID whose default password has been given. It has no devices or passkeys to be asked about. */
    static final String FIRST_TIME = "signin.firstTime";

    private final CodeService codes;
    private final PasswordService passwords;
    private final PasskeyRepository passkeys;
    private final DeviceService devices;
    private final AuditTrail audit;
    private final SubscriberSignInService signIns;

    PasswordResetController(
            CodeService codes,
            PasswordService passwords,
            PasskeyRepository passkeys,
            DeviceService devices,
            AuditTrail audit,
            SubscriberSignInService signIns) {
        this.codes = codes;
        this.passwords = passwords;
        this.passkeys = passkeys;
        this.devices = devices;
        this.audit = audit;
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
            @RequestParam(defaultValue = "mail") Channel channel,
            HttpSession session) {
        FormErrors errors = new FormErrors();
        String id = errors.digits("customerId", CustomerId.LENGTH, customerId, "signin.error.id");
        if (!errors.any() && !hasCode) {
            codes.send(new CustomerId(id), CodePurpose.PASSWORD, channel)
                    .ifPresent(why -> errors.reject("customerId", why));
        }
        if (errors.any()) {
            return errors.on(idForm(customerId).addObject("bySms", channel == Channel.SMS));
        }
        session.setAttribute(CUSTOMER, new CustomerId(id));
        return Pages.redirect("/reset/code");
    }

    /** A mail's link brings the ID and the code. Opening it uses nothing up, because mail scanners open links. */
    @GetMapping("/reset/code")
    ModelAndView askForCode(
            @SessionAttribute(name = CUSTOMER, required = false) @Nullable CustomerId latestId,
            @RequestParam(defaultValue = "") String customerId,
            @RequestParam(defaultValue = "") String code,
            @RequestParam(defaultValue = "false") boolean firstTime,
            HttpServletRequest request) {
        CustomerId id = CustomerId.parse(customerId).orElse(latestId);
        return id == null
                ? Pages.redirect("/reset")
                : codeForm(
                        id,
                        OneTimeCode.parseStrong(code).orElse(""),
                        firstTime || id.equals(WebUtils.getSessionAttribute(request, FIRST_TIME)));
    }

    /** The form names its own ID, because another tab may have asked for another ID's code since. */
    @PostMapping("/reset/code")
    ModelAndView choosePassword(
            @SessionAttribute(name = CUSTOMER, required = false) @Nullable CustomerId latestId,
            @RequestParam(defaultValue = "") String customerId,
            @RequestParam(defaultValue = "") String code,
            @RequestParam(defaultValue = "") String newPassword,
            @RequestParam(defaultValue = "") String repeated,
            @RequestParam(defaultValue = "false") boolean firstTime,
            @RequestParam(defaultValue = "false") boolean forgetDevices,
            @RequestParam(defaultValue = "false") boolean removePasskeys,
            HttpServletRequest request,
            HttpServletResponse response,
            RedirectAttributes flash) {
        CustomerId id = CustomerId.parse(customerId).orElse(latestId);
        if (id == null) {
            return Pages.redirect("/reset");
        }
        FormErrors errors = new FormErrors();
        String typedCode = CodePurpose.PASSWORD.read(code, errors);
        String password = PasswordRules.chosen(id, newPassword, repeated, errors);
        if (!errors.any()) {
            codes.redeem(id, CodePurpose.PASSWORD, typedCode, () -> {
                        StoredPassword hashed = passwords.hash(id, password);
                        return () -> reset(hashed, forgetDevices, removePasskeys);
                    })
                    .ifPresent(why -> errors.reject("code", why));
        }
        if (errors.any()) {
            return errors.on(codeForm(id, errors.of("code") == null ? typedCode : "", firstTime)
                    .addObject("keepsDevices", !forgetDevices)
                    .addObject("removePasskeys", removePasskeys));
        }
        flash.addFlashAttribute(Pages.DONE, Phrase.of("password.set"));
        return signIns.start(id, SignInMeans.CODE, request, response);
    }

    private void reset(StoredPassword password, boolean forgetDevices, boolean removePasskeys) {
        CustomerId id = password.customerId();
        passwords.store(password);
        if (forgetDevices) {
            devices.forgetOthers(id);
        }
        if (removePasskeys) {
            passkeys.removeAll(new SubscriberPrincipal(id))
                    .forEach(passkey -> audit.record(PasskeyAuditActions.PASSKEY_REMOVED, id, passkey.name()));
        }
    }

    private static ModelAndView codeForm(CustomerId id, String code, boolean firstTime) {
        return new ModelAndView("identity/signin/code")
                .addObject("customerId", id)
                .addObject("code", code)
                .addObject("firstTime", firstTime);
    }

    private static ModelAndView idForm(@Nullable String typedId) {
        return new ModelAndView("identity/signin/reset").addObject("customerId", typedId);
    }
}
