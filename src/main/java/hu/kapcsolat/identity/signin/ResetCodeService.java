package hu.kapcsolat.identity.signin;

import hu.kapcsolat.customer.directory.Customer;
import hu.kapcsolat.customer.directory.CustomerRepository;
import hu.kapcsolat.customer.mail.Mail;
import hu.kapcsolat.customer.mail.Mailer;
import hu.kapcsolat.identity.secret.AddressLimiter;
import hu.kapcsolat.identity.secret.OneTimeCode;
import hu.kapcsolat.identity.secret.SecretHasher;
import hu.kapcsolat.platform.audit.AuditAction;
import hu.kapcsolat.platform.audit.AuditTrail;
import hu.kapcsolat.platform.database.Columns;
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

/** The code that lets a subscriber choose a password. An unknown ID is counted and answered like a known one. */
@Component
class ResetCodeService {
    private static final AttemptLimit GUESSES = OneTimeCode.guesses("code");
    private static final AttemptLimit CODES = OneTimeCode.sendings("codes");

    /** Against a patient guesser who asks for every code that the daily limit allows. */
    private static final AttemptLimit MONTHS_GUESSES = AttemptLimit.within(Duration.ofDays(30), "code-month", 50);

    private final PasswordRepository repository;
    private final PasswordService passwords;
    private final CustomerRepository customers;
    private final SecretHasher hasher;
    private final AttemptLimiter tries;
    private final AddressLimiter source;
    private final Mailer mailer;
    private final TransactionRunner transactions;
    private final Clock clock;
    private final AuditTrail audit;

    ResetCodeService(
            PasswordRepository repository,
            PasswordService passwords,
            CustomerRepository customers,
            SecretHasher hasher,
            AttemptLimiter tries,
            AddressLimiter source,
            Mailer mailer,
            TransactionRunner transactions,
            Clock clock,
            AuditTrail audit) {
        this.repository = repository;
        this.passwords = passwords;
        this.customers = customers;
        this.hasher = hasher;
        this.tries = tries;
        this.source = source;
        this.mailer = mailer;
        this.transactions = transactions;
        this.clock = clock;
        this.audit = audit;
    }

    /** Sends a code in place of any earlier one, or says why not. */
    Optional<Phrase> send(String customerId) {
        Optional<Lockout> bar = source.claim().or(() -> tries.claim(CODES, customerId));
        if (bar.isEmpty()) {
            transactions.run(() -> {
                Optional<Customer> reachable = customers.find(customerId).filter(customer -> customer.email() != null);
                // A code from staff outlives this request, and must not get five more guesses by it.
                if (reachable.isPresent() || !repository.hasCode(customerId, Columns.now(clock))) {
                    tries.clear(GUESSES, customerId);
                }
                reachable.ifPresent(this::mailCode);
            });
        }
        return bar.map(reached -> Phrase.of("code.error.too-many", endOf(reached)));
    }

    /** Sets the password if the code is right, or says why not. */
    Optional<Phrase> redeem(String customerId, String code, String password) {
        if (tries.claim(GUESSES, customerId).isPresent()) {
            return Optional.of(Phrase.of("code.error.used-up"));
        }
        Optional<Lockout> bar = source.claim().or(() -> tries.claim(MONTHS_GUESSES, customerId));
        if (bar.isPresent()) {
            return Optional.of(Phrase.of("code.error.barred", endOf(bar.get())));
        }
        return transactions.write(() -> {
            if (!repository.useCode(customerId, hasher.digest(customerId, code), Columns.now(clock))) {
                audit.record(AuditAction.WRONG_CODE, customerId, "");
                return Optional.of(Phrase.of("code.error.wrong"));
            }
            source.forgive();
            tries.forgive(MONTHS_GUESSES, customerId);
            passwords.set(customerId, password);
            return Optional.empty();
        });
    }

    /** For staff to tell a subscriber whom they have identified. It lifts the bars that a stranger's guesses may have caused. */
    String handOver(Customer customer) {
        return transactions.write(() -> {
            Stream.of(GUESSES, MONTHS_GUESSES).forEach(limit -> tries.clear(limit, customer.id()));
            mailer.send(List.of(Mail.of(customer, Phrase.of("mail.staff-code"))));
            return newCode(customer, "by staff");
        });
    }

    private Instant endOf(Lockout bar) {
        return clock.instant().plus(Duration.ofMinutes(bar.minutes() + 1));
    }

    private void mailCode(Customer customer) {
        mailer.reply(customer, Phrase.of("mail.code", newCode(customer, "by mail"), OneTimeCode.LIFETIME.toMinutes()));
    }

    private String newCode(Customer customer, String how) {
        String code = OneTimeCode.random();
        repository.putCode(
                customer.id(),
                hasher.digest(customer.id(), code),
                Columns.now(clock).plus(OneTimeCode.LIFETIME));
        audit.record(AuditAction.CODE_SENT, customer.id(), how);
        return code;
    }
}
