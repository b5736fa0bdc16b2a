package hu.kapcsolat.identity.signin;

import hu.kapcsolat.customer.directory.CustomerRepository;
import hu.kapcsolat.customer.directory.Subscriber;
import hu.kapcsolat.customer.messaging.Messenger;
import hu.kapcsolat.identity.passkey.AbstractPasskeyController;
import hu.kapcsolat.identity.passkey.PasskeyAuditActions;
import hu.kapcsolat.identity.passkey.PasskeyRepository;
import hu.kapcsolat.identity.passkey.WebAuthnService;
import hu.kapcsolat.platform.audit.AuditAction;
import hu.kapcsolat.platform.audit.AuditTrail;
import hu.kapcsolat.platform.form.FormErrors;
import hu.kapcsolat.platform.i18n.Phrase;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.RequestMapping;

@Controller
@RequestMapping("/account/passkeys")
class PasskeyController extends AbstractPasskeyController<Subscriber> {
    private final PasswordService passwords;
    private final CustomerRepository customers;
    private final Messenger messenger;
    private final AuditTrail audit;

    PasskeyController(
            PasskeyRepository passkeys,
            WebAuthnService webAuthn,
            PasswordService passwords,
            CustomerRepository customers,
            Messenger messenger,
            AuditTrail audit) {
        super("/account", passkeys, webAuthn);
        this.passwords = passwords;
        this.customers = customers;
        this.messenger = messenger;
        this.audit = audit;
    }

    @Override
    protected void confirmPassword(Subscriber owner, String password, FormErrors errors) {
        passwords.reauthenticate(owner.customerId(), "password", password, errors);
    }

    @Override
    protected void recordChange(Subscriber owner, AuditAction action, String name) {
        audit.record(action, owner.customerId(), name);
        if (!action.equals(PasskeyAuditActions.PASSKEY_RENAMED)) {
            messenger.reply(
                    customers.get(owner.customerId()),
                    Phrase.of("mail.passkey", Phrase.of("passkey.done." + action.code(), name)),
                    "/account/passkeys");
        }
    }
}
