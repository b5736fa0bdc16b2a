package hu.kapcsolat.identity.signin;

import hu.kapcsolat.customer.directory.CustomerId;
import hu.kapcsolat.customer.directory.CustomerRepository;
import hu.kapcsolat.customer.mail.Mailer;
import hu.kapcsolat.identity.secret.AddressLimiter;
import hu.kapcsolat.identity.secret.SecretHasher;
import hu.kapcsolat.identity.session.SignInAuditActions;
import hu.kapcsolat.identity.session.SignInRegistry;
import hu.kapcsolat.platform.audit.AuditTrail;
import hu.kapcsolat.platform.concurrent.StripedLock;
import hu.kapcsolat.platform.database.TransactionRunner;
import hu.kapcsolat.platform.form.FormErrors;
import hu.kapcsolat.platform.i18n.Phrase;
import hu.kapcsolat.platform.ratelimit.AttemptLimit;
import hu.kapcsolat.platform.ratelimit.AttemptLimiter;
import java.util.Optional;
import org.springframework.stereotype.Component;

/** Checks and sets customer passwords. Every form that takes one comes here, and so shares one count of wrong tries. */
@Component
public class PasswordService {
    private static final AttemptLimit WRONG_PASSWORDS = new AttemptLimit("password", 5, 20, null);

    private final StripedLock locks = new StripedLock();
    private final PasswordRepository repository;
    private final CustomerRepository customers;
    private final SecretHasher hasher;
    private final AttemptLimiter attempts;
    private final AddressLimiter addressLimiter;
    private final Mailer mailer;
    private final TransactionRunner transactions;
    private final SignInRegistry signIns;
    private final AuditTrail audit;

    PasswordService(
            PasswordRepository repository,
            CustomerRepository customers,
            SecretHasher hasher,
            AttemptLimiter attempts,
            AddressLimiter addressLimiter,
            Mailer mailer,
            TransactionRunner transactions,
            SignInRegistry signIns,
            AuditTrail audit) {
        this.repository = repository;
        this.customers = customers;
        this.hasher = hasher;
        this.attempts = attempts;
        this.addressLimiter = addressLimiter;
        this.mailer = mailer;
        this.transactions = transactions;
        this.signIns = signIns;
        this.audit = audit;
    }

    /**
     * Checks one password at a time for each ID. Otherwise right passwords that arrive together would use up its tries.
     */
    public PasswordCheckResult check(CustomerId customerId, String password) {
        return locks.withLock(customerId.value(), () -> countAndCheck(customerId, password));
    }

    private PasswordCheckResult countAndCheck(CustomerId customerId, String password) {
        Optional<PasswordCheckResult.LockedOut> lockedOut = addressLimiter
                .claim()
                .map(lockout -> new PasswordCheckResult.LockedOut(lockout, true))
                .or(() -> attempts.claim(WRONG_PASSWORDS, customerId.value())
                        .map(lockout -> new PasswordCheckResult.LockedOut(lockout, false)));
        if (lockedOut.isPresent()) {
            return lockedOut.get();
        }
        String stored =
                repository.findById(customerId).map(StoredPassword::hash).orElse(null);
        if (attempts.check(
                WRONG_PASSWORDS, customerId.value(), () -> hasher.matches(customerId.value(), password, stored))) {
            attempts.clear(WRONG_PASSWORDS, customerId.value());
            addressLimiter.forgive();
            return new PasswordCheckResult.Correct();
        }
        if (stored == null
                && password.equals(PasswordRules.defaultOf(customerId))
                && customers.find(customerId).isPresent()) {
            // It stays counted against the address: anybody can type a default, and each one shows that an ID exists.
            attempts.forgive(WRONG_PASSWORDS, customerId.value());
            return new PasswordCheckResult.Default();
        }
        audit.record(SignInAuditActions.WRONG_PASSWORD, customerId, "");
        return new PasswordCheckResult.Wrong();
    }

    /** Checks the password typed in a form's field, and rejects the field unless it is the customer's own. */
    public void confirm(CustomerId customerId, String field, String typed, FormErrors errors) {
        String password = errors.digits(field, PasswordRules.LENGTH, typed, "password.error.length");
        if (!errors.any()) {
            check(customerId, password)
                    .objection(Phrase.of("password.error.wrong"))
                    .ifPresent(why -> errors.reject(field, why));
        }
    }

    public boolean isChosen(CustomerId customerId) {
        return repository.findById(customerId).isPresent();
    }

    void set(CustomerId customerId, String password) {
        store(hash(customerId, password));
    }

    StoredPassword hash(CustomerId customerId, String password) {
        return new StoredPassword(customerId, hasher.hash(customerId.value(), password));
    }

    /** Stores a new password, ends the customer's sign-ins and any wait, and tells them by mail. */
    void store(StoredPassword password) {
        CustomerId customerId = password.customerId();
        transactions.run(() -> {
            repository.upsert(password);
            attempts.clear(WRONG_PASSWORDS, customerId.value());
            signIns.endAll(new SubscriberPrincipal(customerId));
            audit.record(SignInAuditActions.PASSWORD_SET, customerId, "");
            mailer.reply(customers.get(customerId), Phrase.of("mail.password-set", customerId.grouped()));
        });
    }

    /** Gives a made-up customer their published password. */
    public void install(CustomerId customerId, String password) {
        repository.upsert(hash(customerId, password));
    }
}
