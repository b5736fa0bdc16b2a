package hu.kapcsolat.identity.staff;

import hu.kapcsolat.platform.form.FormErrors;
import hu.kapcsolat.platform.i18n.Phrase;
import hu.kapcsolat.platform.web.Pages;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import org.springframework.security.core.annotation.AuthenticationPrincipal;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.ModelAndView;
import org.springframework.web.servlet.mvc.support.RedirectAttributes;

@Controller
@RequestMapping("/staff/account")
class StaffAccountController {
    private final StaffAccountService accounts;
    private final StaffSignInService signIns;

    StaffAccountController(StaffAccountService accounts, StaffSignInService signIns) {
        this.accounts = accounts;
        this.signIns = signIns;
    }

    @GetMapping
    ModelAndView account(@AuthenticationPrincipal StaffPrincipal member) {
        return new ModelAndView("identity/staff/account")
                .addObject("member", member)
                .addObject("provided", member.login().contains("@"));
    }

    @PostMapping
    ModelAndView changePassword(
            @AuthenticationPrincipal StaffPrincipal member,
            @RequestParam(defaultValue = "") String current,
            @RequestParam(defaultValue = "") String newPassword,
            @RequestParam(defaultValue = "") String repeated,
            HttpServletRequest request,
            HttpServletResponse response,
            RedirectAttributes flash) {
        FormErrors errors = new FormErrors();
        if (newPassword.length() < StaffAccountService.SHORTEST_PASSWORD
                || newPassword.length() > StaffAccountService.LONGEST_PASSWORD) {
            errors.reject(
                    "newPassword",
                    Phrase.of(
                            "staff.error.length",
                            StaffAccountService.SHORTEST_PASSWORD,
                            StaffAccountService.LONGEST_PASSWORD));
        } else if (newPassword.equals(current)) {
            errors.reject("newPassword", Phrase.of("password.error.same"));
        } else if (!newPassword.equals(repeated)) {
            errors.reject("repeated", Phrase.of("password.error.repeat"));
        } else {
            accounts.checkPassword(member.login(), current).ifPresent(why -> errors.reject("current", why));
        }
        if (errors.any()) {
            return errors.on(account(member));
        }
        accounts.setPassword(member, newPassword);
        signIns.start(member.login(), "new password", request, response);
        return Pages.done("/staff/account", flash, Phrase.of("staff.password.changed"));
    }
}
