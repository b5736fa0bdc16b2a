package hu.kapcsolat.identity.staff;

import hu.kapcsolat.platform.NotFoundException;
import hu.kapcsolat.platform.audit.AuditAction;
import hu.kapcsolat.platform.audit.AuditTrail;
import hu.kapcsolat.platform.form.Answers;
import hu.kapcsolat.platform.form.ConfirmationService;
import hu.kapcsolat.platform.form.Field;
import hu.kapcsolat.platform.form.Form;
import hu.kapcsolat.platform.form.FormPage;
import hu.kapcsolat.platform.form.NewSecretController;
import hu.kapcsolat.platform.form.Once;
import hu.kapcsolat.platform.i18n.Phrase;
import hu.kapcsolat.platform.text.Names;
import hu.kapcsolat.platform.web.Pages;
import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import org.springframework.security.core.annotation.AuthenticationPrincipal;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.ModelAndView;
import org.springframework.web.servlet.mvc.support.RedirectAttributes;

/** Lets administrators add, reset and disable staff accounts. None can do that to their own, so one is always left. */
@Controller
@RequestMapping(StaffAdminController.LIST)
class StaffAdminController {
    static final String LIST = "/staff/admin/accounts";
    private static final int LONGEST_LOGIN = 40;
    private static final int LONGEST_NAME = 200;

    private final StaffAccountService accounts;
    private final AuditTrail audit;
    private final NewSecretController secrets;
    private final ConfirmationService confirmations;

    StaffAdminController(
            StaffAccountService accounts,
            AuditTrail audit,
            NewSecretController secrets,
            ConfirmationService confirmations) {
        this.accounts = accounts;
        this.audit = audit;
        this.secrets = secrets;
        this.confirmations = confirmations;
    }

    @GetMapping
    ModelAndView list(@AuthenticationPrincipal StaffPrincipal self) {
        return new ModelAndView("identity/staff/accounts")
                .addObject("accounts", accounts.all())
                .addObject("own", self.login());
    }

    @GetMapping("/new")
    ModelAndView askForNew() {
        return newPage().blank();
    }

    @PostMapping("/new")
    ModelAndView add(@RequestParam Map<String, String> typed) {
        FormPage page = newPage();
        return page.submit(typed, (answers, errors) -> {
            String login = answers.text("login").toLowerCase(Locale.ROOT);
            StaffAccountService.NewPassword password = accounts.newPassword(login);
            return confirmations.once(() -> {
                if (!StaffAccountService.LOGIN.matcher(login).matches()
                        || accounts.all().stream()
                                .anyMatch(account -> account.login().equals(login))) {
                    errors.reject("login", Phrase.of("accounts.error.login"));
                    return page.blank();
                }
                return set(page, password, answers);
            });
        });
    }

    @GetMapping("/{login}/reset")
    ModelAndView askToReset(@AuthenticationPrincipal StaffPrincipal self, @PathVariable String login) {
        return resetPage(other(self, login)).blank();
    }

    @PostMapping("/{login}/reset")
    ModelAndView reset(
            @AuthenticationPrincipal StaffPrincipal self,
            @PathVariable String login,
            @RequestParam Map<String, String> typed) {
        FormPage page = resetPage(other(self, login));
        if (other(self, login).isProvided()) {
            return confirmations.once(() -> {
                accounts.enable(login);
                audit.record(AuditAction.ADMINISTERED, null, "enabled " + StaffPrincipal.PREFIX + login);
                return Pages.redirect(LIST);
            });
        }
        return page.submit(typed, (answers, errors) -> {
            StaffAccountService.NewPassword password = accounts.newPassword(login);
            return confirmations.once(() -> set(page, password, answers));
        });
    }

    @GetMapping("/{login}/disable")
    ModelAndView askToDisable(@AuthenticationPrincipal StaffPrincipal self, @PathVariable String login) {
        return new FormPage("accounts.disable", Phrase.text(other(self, login).name()), LIST, Form.of()).blank();
    }

    @Once
    @PostMapping("/{login}/disable")
    ModelAndView disable(
            @AuthenticationPrincipal StaffPrincipal self, @PathVariable String login, RedirectAttributes flash) {
        if (!other(self, login).disabled()) {
            accounts.disable(login);
            audit.record(AuditAction.ADMINISTERED, null, "disabled " + StaffPrincipal.PREFIX + login);
        }
        return Pages.done(LIST, flash, Phrase.of("accounts.disabled"));
    }

    private ModelAndView set(FormPage page, StaffAccountService.NewPassword password, Answers answers) {
        accounts.set(
                password,
                answers.text("full_name"),
                StaffRole.valueOf(answers.text("role").toUpperCase(Locale.ROOT)));
        audit.record(
                AuditAction.ADMINISTERED,
                null,
                "made " + StaffPrincipal.PREFIX + password.login() + " an " + answers.text("role"));
        return secrets.show(page, password.text());
    }

    private StaffAccount other(StaffPrincipal self, String login) {
        return accounts.all().stream()
                .filter(account -> account.login().equals(login) && !login.equals(self.login()))
                .findFirst()
                .orElseThrow(NotFoundException::new);
    }

    private static FormPage newPage() {
        return new FormPage(
                "accounts.new",
                Phrase.of("accounts.title"),
                LIST,
                Form.of(
                        Field.text("login", LONGEST_LOGIN),
                        Field.text("full_name", LONGEST_NAME),
                        role(StaffRole.AGENT)));
    }

    private static FormPage resetPage(StaffAccount account) {
        if (account.isProvided()) {
            return new FormPage("accounts.enable", Phrase.text(account.name()), LIST, Form.of());
        }
        return new FormPage(
                "accounts.reset",
                Phrase.text(account.login()),
                LIST,
                Form.of(Field.text("full_name", LONGEST_NAME).showing(account.name()), role(account.role())));
    }

    private static Field role(StaffRole shown) {
        return Field.radio(
                        "role",
                        Arrays.stream(StaffRole.values())
                                .map(role -> new Field.Option(Names.code(role), Phrase.of("staff.role", role)))
                                .toList())
                .showing(Names.code(shown));
    }
}
