package hu.kapcsolat.identity.signin;

import hu.kapcsolat.identity.passkey.PasskeyResponse;
import hu.kapcsolat.identity.passkey.WebAuthnService;
import hu.kapcsolat.platform.web.Pages;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import org.springframework.http.MediaType;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.ResponseBody;
import org.springframework.web.servlet.ModelAndView;

/**
 * Signs a subscriber in with a passkey. It never looks at the count of wrong passwords, so a passkey works while the
 * password is in a wait.
 */
@Controller
class PasskeySignInController {
    private final WebAuthnService webAuthn;
    private final SubscriberSignInService signIns;

    PasskeySignInController(WebAuthnService webAuthn, SubscriberSignInService signIns) {
        this.webAuthn = webAuthn;
        this.signIns = signIns;
    }

    @PostMapping(path = "/login/challenge", produces = MediaType.TEXT_PLAIN_VALUE)
    @ResponseBody
    String challenge(HttpServletRequest request) {
        return webAuthn.beginSignIn(request);
    }

    @PostMapping("/login/passkey")
    ModelAndView signIn(PasskeyResponse passkeyResponse, HttpServletRequest request, HttpServletResponse response) {
        return webAuthn.finishSignIn(passkeyResponse, request)
                .flatMap(SubscriberPrincipal::customerIdOf)
                .map(id -> signIns.start(id, SignInMeans.PASSKEY, request, response))
                .orElseGet(() -> Pages.redirect("/login?passkey"));
    }
}
