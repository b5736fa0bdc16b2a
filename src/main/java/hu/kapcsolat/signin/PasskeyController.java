package hu.kapcsolat.signin;

import hu.kapcsolat.audit.Action;
import hu.kapcsolat.audit.Audit;
import hu.kapcsolat.customer.Customers;
import hu.kapcsolat.customer.Subscriber;
import hu.kapcsolat.notification.Mailer;
import hu.kapcsolat.passkey.Ceremonies;
import hu.kapcsolat.passkey.PasskeyPages;
import hu.kapcsolat.passkey.Passkeys;
import hu.kapcsolat.platform.Phrase;
import hu.kapcsolat.platform.web.FormErrors;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.RequestMapping;

@Controller
@RequestMapping("/account/passkeys")
class PasskeyController extends PasskeyPages<Subscriber> {
    private final Passwords passwords;
    private final Customers customers;
    private final Mailer mailer;
    private final Audit audit;

    PasskeyController(
            Passkeys passkeys,
            Ceremonies ceremonies,
            Passwords passwords,
            Customers customers,
            Mailer mailer,
            Audit audit) {
        super("/account", passkeys, ceremonies);
        this.passwords = passwords;
        this.customers = customers;
        this.mailer = mailer;
        this.audit = audit;
    }

    @Override
    protected void confirm(Subscriber owner, String password, FormErrors errors) {
        passwords.confirm(owner.customerId(), "password", password, errors);
    }

    @Override
    protected void tell(Subscriber owner, Action action, String name) {
        audit.record(action, owner.customerId(), name);
        if (action != Action.PASSKEY_RENAMED) {
            mailer.reply(
                    customers.one(owner.customerId()),
                    Phrase.of("mail.passkey", Phrase.of("passkey.done", action, name)));
        }
    }
}
