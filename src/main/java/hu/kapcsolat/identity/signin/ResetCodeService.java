package hu.kapcsolat.identity.signin;

import hu.kapcsolat.customer.directory.Customer;
import hu.kapcsolat.customer.directory.CustomerId;
import hu.kapcsolat.customer.directory.CustomerRepository;
import hu.kapcsolat.customer.mail.Mail;
import hu.kapcsolat.customer.mail.Mailer;
import hu.kapcsolat.identity.secret.AddressLimiter;
import hu.kapcsolat.identity.secret.OneTimeCode;
import hu.kapcsolat.identity.secret.SecretHasher;
import hu.kapcsolat.identity.session.SignInAuditActions;
import hu.kapcsolat.platform.audit.AuditTrail;
import hu.kapcsolat.platform.database.TransactionRunner;
import hu.kapcsolat.platform.i18n.Phrase;
import hu.kapcsolat.platform.ratelimit.AttemptLimit;
import hu.kapcsolat.platform.ratelimit.AttemptLimiter;
import hu.kapcsolat.platform.ratelimit.Lockout;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.springframework.stereotype.Component;

/**
 * Sends and checks the code that lets a subscriber choose a password. An unknown ID is counted and answered like a
 * known one.
 */
@Component
class ResetCodeService {
    private static final AttemptLimit GUESSES = OneTimeCode.guesses("code");
    private static final AttemptLimit CODES = OneTimeCode.sendings("codes");

    /** This limit stops a patient guesser who asks for every code that the daily limit allows. */
    private static final AttemptLimit MONTHS_GUESSES = AttemptLimit.within(Duration.ofDays(30), "code-month", 50);

    private final ResetCodeRepository repository;
    private final PasswordService passwords;
    private final CustomerRepository customers;
    private final SecretHasher hasher;
    private final AttemptLimiter attempts;
    private final AddressLimiter addressLimiter;
    private final Mailer mailer;
    private final TransactionRunner transactions;
    private final Clock clock;
    private final AuditTrail audit;

    ResetCodeService(
            ResetCodeRepository repository,
            PasswordService passwords,
            CustomerRepository customers,
            SecretHasher hasher,
            AttemptLimiter attempts,
            AddressLimiter addressLimiter,
            Mailer mailer,
            TransactionRunner transactions,
            Clock clock,
            AuditTrail audit) {
        this.repository = repository;
        this.passwords = passwords;
        this.customers = customers;
        this.hasher = hasher;
        this.attempts = attempts;
        this.addressLimiter = addressLimiter;
        this.mailer = mailer;
        this.transactions = transactions;
        this.clock = clock;
        this.audit = audit;
    }

    /** Sends a code in place of any earlier one, or says why not. */
    Optional<Phrase> send(CustomerId customerId) {
        Optional<Lockout> lockout = addressLimiter.claim().or(() -> attempts.claim(CODES, customerId.value()));
        if (lockout.isEmpty()) {
            transactions.run(() -> {
                Optional<Customer> reachable = customers.find(customerId).filter(customer -> customer.email() != null);
                // A code from staff outlives this request, and must not get five more guesses by it.
                if (reachable.isPresent() || !repository.exists(customerId, clock.instant())) {
                    attempts.clear(GUESSES, customerId.value());
                }
                reachable.ifPresent(this::mailCode);
            });
        }
        return lockout.map(reached -> Phrase.of("code.error.too-many", endOf(reached)));
    }

    /** Sets the password if the code is right, or says why not. */
    Optional<Phrase> redeem(CustomerId customerId, String code, String password) {
        if (attempts.claim(GUESSES, customerId.value()).isPresent()) {
            return Optional.of(Phrase.of("code.error.used-up"));
        }
        Optional<Lockout> lockout = addressLimiter.claim().or(() -> attempts.claim(MONTHS_GUESSES, customerId.value()));
        if (lockout.isPresent()) {
            return Optional.of(Phrase.of("code.error.barred", endOf(lockout.get())));
        }
        StoredPassword hashed = passwords.hash(customerId, password);
        return transactions.write(() -> {
            if (!repository.use(customerId, hasher.digest(customerId.value(), code), clock.instant())) {
                audit.record(SignInAuditActions.WRONG_CODE, customerId, "");
                return Optional.of(Phrase.of("code.error.wrong"));
            }
            addressLimiter.forgive();
            attempts.forgive(MONTHS_GUESSES, customerId.value());
            passwords.store(hashed);
            return Optional.empty();
        });
    }

    /**
     * Returns a code for staff to tell a subscriber whom they have identified. It lifts any lockout that a stranger's
     * guesses have caused.
     */
    String issueByStaff(Customer customer) {
        return transactions.write(() -> {
            Stream.of(GUESSES, MONTHS_GUESSES)
                    .forEach(limit -> attempts.clear(limit, customer.id().value()));
            mailer.send(List.of(Mail.of(customer, Phrase.of("mail.staff-code"))));
            return newCode(customer, "by staff");
        });
    }

    private Instant endOf(Lockout lockout) {
        return clock.instant().plus(Duration.ofMinutes(lockout.minutes() + 1));
    }

    private void mailCode(Customer customer) {
        mailer.reply(customer, Phrase.of("mail.code", newCode(customer, "by mail"), OneTimeCode.LIFETIME.toMinutes()));
    }

    private String newCode(Customer customer, String how) {
        String code = OneTimeCode.random();
        repository.put(
                customer.id(),
                hasher.digest(customer.id().value(), code),
                clock.instant().plus(OneTimeCode.LIFETIME));
        audit.record(SignInAuditActions.CODE_SENT, customer.id(), how);
        return code;
    }
}
