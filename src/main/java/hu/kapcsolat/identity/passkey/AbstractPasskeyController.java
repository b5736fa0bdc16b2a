package hu.kapcsolat.identity.passkey;

import hu.kapcsolat.platform.audit.Actor;
import hu.kapcsolat.platform.audit.AuditAction;
import hu.kapcsolat.platform.form.FormErrors;
import hu.kapcsolat.platform.i18n.Phrase;
import hu.kapcsolat.platform.web.Pages;
import jakarta.servlet.http.HttpServletRequest;
import org.springframework.security.core.annotation.AuthenticationPrincipal;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.ModelAndView;
import org.springframework.web.servlet.mvc.support.RedirectAttributes;

/**
 * The pages for adding, renaming and removing passkeys. A subclass maps them under its account page, at {@code
 * /passkeys}.
 */
public abstract class AbstractPasskeyController<A extends Actor> {
    private final String account;
    private final String base;
    private final PasskeyRepository passkeys;
    private final WebAuthnService webAuthn;

    protected AbstractPasskeyController(String account, PasskeyRepository passkeys, WebAuthnService webAuthn) {
        this.account = account;
        this.base = account + "/passkeys";
        this.passkeys = passkeys;
        this.webAuthn = webAuthn;
    }

    /** Rejects the field {@code password} unless it is the owner's. */
    protected abstract void confirmPassword(A owner, String password, FormErrors errors);

    protected abstract void recordChange(A owner, AuditAction action, String name);

    @GetMapping
    public ModelAndView list(@AuthenticationPrincipal A owner) {
        return page("list").addObject("passkeys", passkeys.findAll(owner));
    }

    @PostMapping
    public ModelAndView begin(
            @AuthenticationPrincipal A owner,
            @RequestParam(defaultValue = "") String name,
            @RequestParam(defaultValue = "") String password,
            HttpServletRequest request) {
        FormErrors errors = new FormErrors();
        String label = errors.text("name", PasskeyRepository.LONGEST_NAME, name, "passkey.error.name");
        confirmPassword(owner, password, errors);
        if (errors.any()) {
            return errors.on(list(owner).addObject("name", name));
        }
        webAuthn.beginRegistration(owner, label, request);
        return Pages.redirect(base + "/new");
    }

    @GetMapping("/new")
    public ModelAndView create(HttpServletRequest request) {
        return webAuthn.pendingRegistration(request)
                .map(creation -> page("new").addObject("creation", creation))
                .orElseGet(() -> Pages.redirect(base));
    }

    @PostMapping("/new")
    public ModelAndView finish(
            @AuthenticationPrincipal A owner,
            PasskeyResponse passkeyResponse,
            HttpServletRequest request,
            RedirectAttributes flash) {
        return webAuthn.finishRegistration(passkeyResponse, request)
                .map(name -> changed(owner, PasskeyAuditActions.PASSKEY_ADDED, name, flash))
                .orElseGet(() -> new FormErrors()
                        .reject("name", Phrase.of("passkey.error.refused"))
                        .on(list(owner)));
    }

    @GetMapping("/{passkey}")
    public ModelAndView one(@AuthenticationPrincipal A owner, @PathVariable String passkey) {
        return page("one").addObject("key", passkeys.get(owner, passkey));
    }

    @PostMapping("/{passkey}")
    public ModelAndView rename(
            @AuthenticationPrincipal A owner,
            @PathVariable String passkey,
            @RequestParam(defaultValue = "") String name,
            RedirectAttributes flash) {
        FormErrors errors = new FormErrors();
        String label = errors.text("name", PasskeyRepository.LONGEST_NAME, name, "passkey.error.name");
        if (errors.any()) {
            return errors.on(one(owner, passkey).addObject("name", name));
        }
        passkeys.rename(owner, passkey, label);
        return changed(owner, PasskeyAuditActions.PASSKEY_RENAMED, label, flash);
    }

    @PostMapping("/{passkey}/remove")
    public ModelAndView remove(
            @AuthenticationPrincipal A owner,
            @PathVariable String passkey,
            @RequestParam(defaultValue = "") String password,
            RedirectAttributes flash) {
        String name = passkeys.get(owner, passkey).name();
        FormErrors errors = new FormErrors();
        confirmPassword(owner, password, errors);
        if (errors.any()) {
            return errors.on(one(owner, passkey));
        }
        passkeys.remove(owner, passkey);
        return changed(owner, PasskeyAuditActions.PASSKEY_REMOVED, name, flash);
    }

    private ModelAndView page(String name) {
        return new ModelAndView("identity/passkey/" + name)
                .addObject("account", account)
                .addObject("base", base);
    }

    private ModelAndView changed(A owner, AuditAction action, String name, RedirectAttributes flash) {
        recordChange(owner, action, name);
        return Pages.done(base, flash, Phrase.of("passkey.done." + action.code(), name));
    }
}
