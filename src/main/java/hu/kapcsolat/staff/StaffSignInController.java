package hu.kapcsolat.staff;

import hu.kapcsolat.passkey.Ceremonies;
import hu.kapcsolat.passkey.Proof;
import hu.kapcsolat.platform.web.FormErrors;
import hu.kapcsolat.platform.web.Pages;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.Locale;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.ModelAndView;

@Controller
@RequestMapping("/staff/login")
class StaffSignInController {
    private final StaffAccounts accounts;
    private final StaffSignIns signIns;
    private final Ceremonies ceremonies;

    StaffSignInController(StaffAccounts accounts, StaffSignIns signIns, Ceremonies ceremonies) {
        this.accounts = accounts;
        this.signIns = signIns;
        this.ceremonies = ceremonies;
    }

    @GetMapping
    ModelAndView form() {
        return new ModelAndView("staff/login");
    }

    @PostMapping
    ModelAndView signIn(
            @RequestParam(defaultValue = "") String login,
            @RequestParam(defaultValue = "") String password,
            HttpServletRequest request,
            HttpServletResponse response) {
        String name = login.strip().toLowerCase(Locale.ROOT);
        return accounts.objection(name, password)
                .map(why -> new FormErrors().reject("password", why).on(form().addObject("login", login)))
                .orElseGet(() -> signIns.start(name, "password", request, response));
    }

    @PostMapping("/passkey")
    ModelAndView withPasskey(Proof proof, HttpServletRequest request, HttpServletResponse response) {
        return ceremonies
                .finishSignIn(proof, request)
                .filter(owner -> owner.startsWith(Staff.PREFIX))
                .map(owner -> signIns.start(owner.substring(Staff.PREFIX.length()), "passkey", request, response))
                .orElseGet(() -> Pages.redirect("/staff/login?passkey"));
    }
}
