package hu.kapcsolat.signin;

import hu.kapcsolat.passkey.Ceremonies;
import hu.kapcsolat.passkey.Proof;
import hu.kapcsolat.platform.web.Pages;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import org.springframework.http.MediaType;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.ResponseBody;
import org.springframework.web.servlet.ModelAndView;

/** It never looks at the count of wrong passwords, so a passkey works while the password is in a wait. */
@Controller
class PasskeySignInController {
    private final Ceremonies ceremonies;
    private final SubscriberSignIns signIns;

    PasskeySignInController(Ceremonies ceremonies, SubscriberSignIns signIns) {
        this.ceremonies = ceremonies;
        this.signIns = signIns;
    }

    @PostMapping(path = "/login/challenge", produces = MediaType.TEXT_PLAIN_VALUE)
    @ResponseBody
    String challenge(HttpServletRequest request) {
        return ceremonies.beginSignIn(request);
    }

    @PostMapping("/login/passkey")
    ModelAndView signIn(Proof proof, HttpServletRequest request, HttpServletResponse response) {
        return ceremonies
                .finishSignIn(proof, request)
                .flatMap(SignedIn::customerIdOf)
                .map(id -> signIns.start(id, "passkey", request, response))
                .orElseGet(() -> Pages.redirect("/login?passkey"));
    }
}
