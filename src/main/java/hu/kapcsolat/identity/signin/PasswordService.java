package hu.kapcsolat.identity.signin;

import hu.kapcsolat.customer.directory.CustomerId;
import hu.kapcsolat.customer.directory.CustomerRepository;
import hu.kapcsolat.customer.messaging.Messenger;
import hu.kapcsolat.identity.device.DeviceService;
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
import hu.kapcsolat.platform.ratelimit.Lockout;
import hu.kapcsolat.platform.web.CurrentRequest;
import java.util.Optional;
import org.springframework.stereotype.Component;

/** Checks and sets customer passwords. Every form that takes one comes here, and so shares the counts of wrong tries. */
@Component
public class PasswordService {
    private static final AttemptLimit WRONG_PASSWORDS = new AttemptLimit("password", 5, 20, null);

    /** A right password clears the count above, so an owner who keeps no cookies would bring a guesser fresh tries for ever. */
    private static final AttemptLimit WRONG_PASSWORDS_IN_ALL = AttemptLimit.of("password-in-all", 100);

    private final StripedLock locks = new StripedLock();
    private final PasswordRepository repository;
    private final CustomerRepository customers;
    private final SecretHasher hasher;
    private final AttemptLimiter attempts;
    private final AddressLimiter addressLimiter;
    private final Messenger messenger;
    private final TransactionRunner transactions;
    private final SignInRegistry signIns;
    private final AuditTrail audit;
    private final DeviceService devices;

    PasswordService(
            PasswordRepository repository,
            CustomerRepository customers,
            SecretHasher hasher,
            AttemptLimiter attempts,
            AddressLimiter addressLimiter,
            Messenger messenger,
            TransactionRunner transactions,
            SignInRegistry signIns,
            AuditTrail audit,
            DeviceService devices) {
        this.repository = repository;
        this.customers = customers;
        this.hasher = hasher;
        this.attempts = attempts;
        this.addressLimiter = addressLimiter;
        this.messenger = messenger;
        this.transactions = transactions;
        this.signIns = signIns;
        this.audit = audit;
        this.devices = devices;
    }

    /**
     * Checks one password at a time for each ID. Otherwise right passwords that arrive together would use up its tries.
     */
    public PasswordCheckResult check(CustomerId customerId, String password) {
        return locks.withLock(customerId.value(), () -> countAndCheck(customerId, password));
    }

    private PasswordCheckResult countAndCheck(CustomerId customerId, String password) {
        DeviceService.Counter counter = devices.counterFor(customerId);
        // A known device may share its network address with a guesser, so only its own count holds it up.
        boolean stranger = !counter.knownDevice();
        Optional<PasswordCheckResult.LockedOut> lockedOut = (stranger
                        ? addressLimiter.claim()
                        : Optional.<Lockout>empty())
                .map(lockout -> new PasswordCheckResult.LockedOut(lockout, true))
                .or(() -> attempts.claim(WRONG_PASSWORDS, counter.subject())
                        .or(() ->
                                stranger ? attempts.peek(WRONG_PASSWORDS_IN_ALL, counter.subject()) : Optional.empty())
                        .map(lockout -> new PasswordCheckResult.LockedOut(lockout, false)));
        if (lockedOut.isPresent()) {
            return lockedOut.get();
        }

        String stored =
                repository.findById(customerId).map(StoredPassword::hash).orElse(null);
        if (attempts.check(
                WRONG_PASSWORDS, counter.subject(), () -> hasher.matches(customerId.value(), password, stored))) {
            attempts.clear(WRONG_PASSWORDS, counter.subject());
            if (stranger) {
                addressLimiter.forgive();
            }
            return new PasswordCheckResult.Correct();
        }
        if (stored == null
                && password.equals(PasswordRules.defaultOf(customerId))
                && customers.find(customerId).isPresent()) {
            // It stays counted against the address: anybody can type a default, and each one shows that an ID exists.
            attempts.forgive(WRONG_PASSWORDS, counter.subject());
            return new PasswordCheckResult.Default();
        }

        if (stranger) {
            attempts.claim(WRONG_PASSWORDS_IN_ALL, counter.subject());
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

    /** Confirms the password before a change to the account, and gives the sign-in a new token. */
    public void reauthenticate(CustomerId customerId, String field, String typed, FormErrors errors) {
        confirm(customerId, field, typed, errors);
        if (!errors.any()) {
            CurrentRequest.renewSessionId();
        }
    }

    public boolean isChosen(CustomerId customerId) {
        return repository.findById(customerId).isPresent();
    }

    /** Returns a short text that changes whenever the password does. Whatever rests on the password keeps it, and dies when it differs. */
    public String stampOf(CustomerId customerId) {
        return repository
                .findById(customerId)
                .map(password -> hasher.stampOf(password.hash()))
                .orElse("");
    }

    void set(CustomerId customerId, String password) {
        store(hash(customerId, password));
    }

    StoredPassword hash(CustomerId customerId, String password) {
        return new StoredPassword(customerId, hasher.hash(customerId.value(), password));
    }

    /** Stores a new password, ends the customer's sign-ins and any wait, and tells them. */
    void store(StoredPassword password) {
        CustomerId customerId = password.customerId();
        transactions.run(() -> {
            repository.upsert(password);
            devices.allCounters(customerId).forEach(counter -> attempts.clear(WRONG_PASSWORDS, counter.subject()));
            attempts.clear(WRONG_PASSWORDS_IN_ALL, customerId.value());
            signIns.endAll(new SubscriberPrincipal(customerId));
            audit.record(SignInAuditActions.PASSWORD_SET, customerId, "");
            messenger.reply(
                    customers.get(customerId),
                    Phrase.of("mail.password-set", customerId.grouped()),
                    "/account/activity");
        });
    }

    /** Keeps a password from an earlier system, unless the customer has one here or it is the default. Returns whether it did. */
    public boolean carryOver(CustomerId customerId, String password) {
        return !password.equals(PasswordRules.defaultOf(customerId))
                && !isChosen(customerId)
                && repository.addIfAbsent(customerId, hash(customerId, password).hash());
    }

    /** Gives a made-up customer their published password. */
    public void install(CustomerId customerId, String password) {
        repository.upsert(hash(customerId, password));
    }
}
