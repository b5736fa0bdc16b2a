package hu.kapcsolat.identity.signin;

import hu.kapcsolat.customer.directory.CustomerRepository;
import hu.kapcsolat.customer.mail.Mailer;
import hu.kapcsolat.identity.secret.AddressLimiter;
import hu.kapcsolat.identity.secret.SecretHasher;
import hu.kapcsolat.identity.session.SignInRegistry;
import hu.kapcsolat.platform.audit.AuditAction;
import hu.kapcsolat.platform.audit.AuditTrail;
import hu.kapcsolat.platform.concurrent.StripedLock;
import hu.kapcsolat.platform.database.TransactionRunner;
import hu.kapcsolat.platform.form.FormErrors;
import hu.kapcsolat.platform.i18n.Phrase;
import hu.kapcsolat.platform.ratelimit.AttemptLimit;
import hu.kapcsolat.platform.ratelimit.AttemptLimiter;
import hu.kapcsolat.platform.text.Digits;
import java.util.Optional;
import org.springframework.stereotype.Component;

/** Checks and sets customer passwords. Every form that takes one comes here, and so shares one count of wrong tries. */
@Component
public class PasswordService {
    private static final AttemptLimit WRONG_PASSWORDS = new AttemptLimit("password", 5, 20, null);

    private final StripedLock turns = new StripedLock();
    private final PasswordRepository repository;
    private final CustomerRepository customers;
    private final SecretHasher hasher;
    private final AttemptLimiter tries;
    private final AddressLimiter source;
    private final Mailer mailer;
    private final TransactionRunner transactions;
    private final SignInRegistry signIns;
    private final AuditTrail audit;

    PasswordService(
            PasswordRepository repository,
            CustomerRepository customers,
            SecretHasher hasher,
            AttemptLimiter tries,
            AddressLimiter source,
            Mailer mailer,
            TransactionRunner transactions,
            SignInRegistry signIns,
            AuditTrail audit) {
        this.repository = repository;
        this.customers = customers;
        this.hasher = hasher;
        this.tries = tries;
        this.source = source;
        this.mailer = mailer;
        this.transactions = transactions;
        this.signIns = signIns;
        this.audit = audit;
    }

    /** One at a time for each ID, or right passwords that arrive together would use up its tries. */
    public PasswordCheckResult check(String customerId, String password) {
        return turns.take(customerId, () -> countAndCheck(customerId, password));
    }

    private PasswordCheckResult countAndCheck(String customerId, String password) {
        Optional<PasswordCheckResult.LockedOut> barred = source.claim()
                .map(bar -> new PasswordCheckResult.LockedOut(bar, true))
                .or(() -> tries.claim(WRONG_PASSWORDS, customerId)
                        .map(bar -> new PasswordCheckResult.LockedOut(bar, false)));
        if (barred.isPresent()) {
            return barred.get();
        }
        String stored = repository.hashOf(customerId).orElse(null);
        if (tries.check(WRONG_PASSWORDS, customerId, () -> hasher.matches(customerId, password, stored))) {
            tries.clear(WRONG_PASSWORDS, customerId);
            source.forgive();
            return new PasswordCheckResult.Correct();
        }
        if (stored == null
                && password.equals(PasswordRules.defaultOf(customerId))
                && customers.find(customerId).isPresent()) {
            // It stays counted against the address: anybody can type a default, and each one shows that an ID exists.
            tries.forgive(WRONG_PASSWORDS, customerId);
            return new PasswordCheckResult.Default();
        }
        audit.record(AuditAction.WRONG_PASSWORD, customerId, "");
        return new PasswordCheckResult.Wrong();
    }

    /** Checks the password typed in a form's field, and rejects the field unless it is the customer's own. */
    public void confirm(String customerId, String field, String typed, FormErrors errors) {
        String password = errors.digits(field, PasswordRules.LENGTH, typed, "password.error.length");
        if (!errors.any()) {
            check(customerId, password)
                    .objection(Phrase.of("password.error.wrong"))
                    .ifPresent(why -> errors.reject(field, why));
        }
    }

    public boolean isChosen(String customerId) {
        return repository.hashOf(customerId).isPresent();
    }

    /** Ends the customer's sign-ins and any wait, and tells them by mail. */
    void set(String customerId, String password) {
        String hash = hasher.hash(customerId, password);
        transactions.run(() -> {
            repository.put(customerId, hash);
            tries.clear(WRONG_PASSWORDS, customerId);
            signIns.endAll(new SubscriberPrincipal(customerId));
            audit.record(AuditAction.PASSWORD_SET, customerId, "");
            mailer.reply(customers.one(customerId), Phrase.of("mail.password-set", Digits.grouped(3, customerId)));
        });
    }

    /** Gives a made-up customer their published password. */
    public void install(String customerId, String password) {
        repository.put(customerId, hasher.hash(customerId, password));
    }
}
