package hu.kapcsolat.identity.staff;

import hu.kapcsolat.identity.passkey.PasskeyResponse;
import hu.kapcsolat.identity.passkey.WebAuthnService;
import hu.kapcsolat.platform.form.FormErrors;
import hu.kapcsolat.platform.i18n.Phrase;
import hu.kapcsolat.platform.web.Pages;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.Locale;
import java.util.Optional;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.ModelAndView;

@Controller
@RequestMapping("/staff/login")
class StaffSignInController {
    private final StaffAccountService accounts;
    private final StaffSignInService signIns;
    private final WebAuthnService webAuthn;
    private final ProviderSettings provider;

    StaffSignInController(
            StaffAccountService accounts,
            StaffSignInService signIns,
            WebAuthnService webAuthn,
            ProviderSettings provider) {
        this.accounts = accounts;
        this.signIns = signIns;
        this.webAuthn = webAuthn;
        this.provider = provider;
    }

    @GetMapping
    ModelAndView form() {
        return new ModelAndView("identity/staff/login").addObject("provider", provider.isSet());
    }

    @PostMapping
    ModelAndView signIn(
            @RequestParam(defaultValue = "") String login,
            @RequestParam(defaultValue = "") String password,
            HttpServletRequest request,
            HttpServletResponse response) {
        String name = login.strip().toLowerCase(Locale.ROOT);
        return accounts.checkPassword(name, password)
                .or(() -> accounts.hasPasskey(name) ? Optional.of(Phrase.of("staff.error.passkey")) : Optional.empty())
                .map(why -> new FormErrors().reject("password", why).on(form().addObject("login", login)))
                .orElseGet(() -> signIns.start(name, "password", request, response));
    }

    @PostMapping("/passkey")
    ModelAndView withPasskey(
            PasskeyResponse passkeyResponse, HttpServletRequest request, HttpServletResponse response) {
        return webAuthn.finishSignIn(passkeyResponse, request)
                .filter(owner -> owner.startsWith(StaffPrincipal.PREFIX))
                .map(owner ->
                        signIns.start(owner.substring(StaffPrincipal.PREFIX.length()), "passkey", request, response))
                .orElseGet(() -> Pages.redirect("/staff/login?passkey"));
    }
}
