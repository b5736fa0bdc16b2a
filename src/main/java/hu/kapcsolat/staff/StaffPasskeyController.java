package hu.kapcsolat.staff;

import hu.kapcsolat.audit.Action;
import hu.kapcsolat.audit.Audit;
import hu.kapcsolat.passkey.Ceremonies;
import hu.kapcsolat.passkey.PasskeyPages;
import hu.kapcsolat.passkey.Passkeys;
import hu.kapcsolat.platform.web.FormErrors;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.RequestMapping;

@Controller
@RequestMapping("/staff/account/passkeys")
class StaffPasskeyController extends PasskeyPages<Staff> {
    private final StaffAccounts accounts;
    private final Audit audit;

    StaffPasskeyController(Passkeys passkeys, Ceremonies ceremonies, StaffAccounts accounts, Audit audit) {
        super("/staff/account", passkeys, ceremonies);
        this.accounts = accounts;
        this.audit = audit;
    }

    @Override
    protected void confirm(Staff owner, String password, FormErrors errors) {
        if (!errors.any()) {
            accounts.objection(owner.login(), password).ifPresent(why -> errors.reject("password", why));
        }
    }

    @Override
    protected void tell(Staff owner, Action action, String name) {
        audit.record(action, null, name);
    }
}
