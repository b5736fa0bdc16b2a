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

/** Adding, naming and removing passkeys. A controller maps these under its account page, at {@code /passkeys}. */
public abstract class AbstractPasskeyController<A extends Actor> {
    private final String account;
    private final String base;
    private final PasskeyRepository passkeys;
    private final WebAuthnService ceremonies;

    protected AbstractPasskeyController(String account, PasskeyRepository passkeys, WebAuthnService ceremonies) {
        this.account = account;
        this.base = account + "/passkeys";
        this.passkeys = passkeys;
        this.ceremonies = ceremonies;
    }

    /** Rejects the field {@code password} unless it is the owner's. */
    protected abstract void confirm(A owner, String password, FormErrors errors);

    protected abstract void tell(A owner, AuditAction action, String name);

    @GetMapping
    public ModelAndView list(@AuthenticationPrincipal A owner) {
        return page("list").addObject("passkeys", passkeys.of(owner));
    }

    @PostMapping
    public ModelAndView begin(
            @AuthenticationPrincipal A owner,
            @RequestParam(defaultValue = "") String name,
            @RequestParam(defaultValue = "") String password,
            HttpServletRequest request) {
        FormErrors errors = new FormErrors();
        String label = errors.text("name", PasskeyRepository.LONGEST_NAME, name, "passkey.error.name");
        confirm(owner, password, errors);
        if (errors.any()) {
            return errors.on(list(owner).addObject("name", name));
        }
        ceremonies.beginAdding(owner, label, request);
        return Pages.redirect(base + "/new");
    }

    @GetMapping("/new")
    public ModelAndView create(HttpServletRequest request) {
        return ceremonies
                .adding(request)
                .map(creation -> page("new").addObject("creation", creation))
                .orElseGet(() -> Pages.redirect(base));
    }

    @PostMapping("/new")
    public ModelAndView finish(
            @AuthenticationPrincipal A owner,
            PasskeyResponse proof,
            HttpServletRequest request,
            RedirectAttributes flash) {
        return ceremonies
                .finishAdding(proof, request)
                .map(name -> changed(owner, AuditAction.PASSKEY_ADDED, name, flash))
                .orElseGet(() -> new FormErrors()
                        .reject("name", Phrase.of("passkey.error.refused"))
                        .on(list(owner)));
    }

    @GetMapping("/{passkey}")
    public ModelAndView one(@AuthenticationPrincipal A owner, @PathVariable String passkey) {
        return page("one").addObject("key", passkeys.one(owner, passkey));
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
        return changed(owner, AuditAction.PASSKEY_RENAMED, label, flash);
    }

    @PostMapping("/{passkey}/remove")
    public ModelAndView remove(
            @AuthenticationPrincipal A owner, @PathVariable String passkey, RedirectAttributes flash) {
        String name = passkeys.one(owner, passkey).name();
        passkeys.remove(owner, passkey);
        return changed(owner, AuditAction.PASSKEY_REMOVED, name, flash);
    }

    private ModelAndView page(String name) {
        return new ModelAndView("identity/passkey/" + name)
                .addObject("account", account)
                .addObject("base", base);
    }

    private ModelAndView changed(A owner, AuditAction action, String name, RedirectAttributes flash) {
        tell(owner, action, name);
        return Pages.done(base, flash, Phrase.of("passkey.done", action, name));
    }
}
