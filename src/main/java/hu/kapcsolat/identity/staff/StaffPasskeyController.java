package hu.kapcsolat.identity.staff;

import hu.kapcsolat.identity.passkey.AbstractPasskeyController;
import hu.kapcsolat.identity.passkey.PasskeyRepository;
import hu.kapcsolat.identity.passkey.WebAuthnService;
import hu.kapcsolat.platform.audit.AuditAction;
import hu.kapcsolat.platform.audit.AuditTrail;
import hu.kapcsolat.platform.form.FormErrors;
import hu.kapcsolat.platform.web.CurrentRequest;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.RequestMapping;

@Controller
@RequestMapping("/staff/account/passkeys")
class StaffPasskeyController extends AbstractPasskeyController<StaffPrincipal> {
    private final StaffAccountService accounts;
    private final AuditTrail audit;

    StaffPasskeyController(
            PasskeyRepository passkeys, WebAuthnService webAuthn, StaffAccountService accounts, AuditTrail audit) {
        super("/staff/account", passkeys, webAuthn);
        this.accounts = accounts;
        this.audit = audit;
    }

    @Override
    protected void confirmPassword(StaffPrincipal owner, String password, FormErrors errors) {
        if (!errors.any()) {
            accounts.checkPassword(owner.login(), password)
                    .ifPresentOrElse(why -> errors.reject("password", why), CurrentRequest::renewSessionId);
        }
    }

    @Override
    protected void recordChange(StaffPrincipal owner, AuditAction action, String name) {
        audit.record(action, null, name);
    }
}
