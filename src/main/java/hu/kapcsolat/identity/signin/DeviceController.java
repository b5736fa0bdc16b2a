package hu.kapcsolat.identity.signin;

import hu.kapcsolat.customer.directory.Subscriber;
import hu.kapcsolat.identity.device.DeviceService;
import hu.kapcsolat.identity.device.KnownDevice;
import hu.kapcsolat.identity.session.SignInRegistry;
import hu.kapcsolat.platform.form.FormErrors;
import hu.kapcsolat.platform.i18n.Phrase;
import hu.kapcsolat.platform.web.CurrentRequest;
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

/** The subscriber's known devices. */
@Controller
@RequestMapping(DeviceController.PAGE)
class DeviceController {

    static final String PAGE = "/account/devices";

    private final DeviceService devices;
    private final PasswordService passwords;
    private final SignInRegistry signIns;

    DeviceController(DeviceService devices, PasswordService passwords, SignInRegistry signIns) {
        this.devices = devices;
        this.passwords = passwords;
        this.signIns = signIns;
    }

    @GetMapping
    ModelAndView list(@AuthenticationPrincipal Subscriber subscriber) {
        return new ModelAndView("identity/signin/devices").addObject("devices", devices.of(subscriber.customerId()));
    }

    @GetMapping("/{device}/forget")
    ModelAndView askToForget(@AuthenticationPrincipal Subscriber subscriber, @PathVariable long device) {
        return new ModelAndView("identity/signin/forget-device")
                .addObject("device", devices.get(subscriber.customerId(), device));
    }

    /** A device is forgotten because it is lost or is somebody else's, so it must not stay signed in either. */
    @PostMapping("/{device}/forget")
    ModelAndView forget(
            @AuthenticationPrincipal Subscriber subscriber,
            @PathVariable long device,
            @RequestParam(defaultValue = "") String password,
            HttpSession session,
            RedirectAttributes flash) {
        KnownDevice known = devices.get(subscriber.customerId(), device);
        FormErrors errors = new FormErrors();
        passwords.confirm(subscriber.customerId(), "password", password, errors);
        if (errors.any()) {
            return errors.on(askToForget(subscriber, device));
        }
        devices.forget(subscriber.customerId(), known);
        signIns.endOthers(subscriber, session);
        CurrentRequest.renewSessionId();
        return Pages.done(PAGE, flash, Phrase.of("devices.forgotten"));
    }
}
