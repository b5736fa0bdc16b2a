package hu.kapcsolat.identity.signin;

import hu.kapcsolat.customer.directory.Customer;
import hu.kapcsolat.customer.directory.CustomerId;
import hu.kapcsolat.customer.directory.CustomerRepository;
import hu.kapcsolat.customer.messaging.Channel;
import hu.kapcsolat.customer.messaging.Destination;
import hu.kapcsolat.customer.messaging.DestinationFinder;
import hu.kapcsolat.customer.messaging.Message;
import hu.kapcsolat.customer.messaging.Messenger;
import hu.kapcsolat.identity.device.DeviceService;
import hu.kapcsolat.identity.passkey.PasskeyRepository;
import hu.kapcsolat.identity.secret.AddressLimiter;
import hu.kapcsolat.identity.secret.SecretHasher;
import hu.kapcsolat.identity.session.SignInAuditActions;
import hu.kapcsolat.platform.audit.AuditTrail;
import hu.kapcsolat.platform.database.TransactionRunner;
import hu.kapcsolat.platform.form.FormErrors;
import hu.kapcsolat.platform.i18n.Phrase;
import hu.kapcsolat.platform.ratelimit.AttemptLimiter;
import hu.kapcsolat.platform.ratelimit.Lockout;
import hu.kapcsolat.platform.text.Names;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.function.Supplier;
import org.springframework.stereotype.Component;

/** Sends and checks the codes that prove a subscriber. An unknown ID is counted and answered like a known one. */
@Component
public class CodeService {
    private final CodeRepository repository;
    private final PasswordService passwords;
    private final CustomerRepository customers;
    private final DestinationFinder destinations;
    private final DeviceService devices;
    private final SecretHasher hasher;
    private final AttemptLimiter attempts;
    private final AddressLimiter addressLimiter;
    private final Messenger messenger;
    private final TransactionRunner transactions;
    private final Clock clock;
    private final AuditTrail audit;
    private final PasskeyRepository passkeys;

    CodeService(
            CodeRepository repository,
            PasswordService passwords,
            CustomerRepository customers,
            DestinationFinder destinations,
            DeviceService devices,
            SecretHasher hasher,
            AttemptLimiter attempts,
            AddressLimiter addressLimiter,
            Messenger messenger,
            TransactionRunner transactions,
            Clock clock,
            AuditTrail audit,
            PasskeyRepository passkeys) {
        this.repository = repository;
        this.passwords = passwords;
        this.customers = customers;
        this.destinations = destinations;
        this.devices = devices;
        this.hasher = hasher;
        this.attempts = attempts;
        this.addressLimiter = addressLimiter;
        this.messenger = messenger;
        this.transactions = transactions;
        this.clock = clock;
        this.audit = audit;
        this.passkeys = passkeys;
    }

    /**
     * Sends a code in place of any earlier one, or says why not. It takes the other channel if the wanted one cannot
     * reach the customer.
     */
    Optional<Phrase> send(CustomerId customerId, CodePurpose purpose, Channel wanted) {
        return send(customerId, purpose, (customer, knownDevice) -> deliver(customer, purpose, wanted, knownDevice));
    }

    /** Sends a code that is good for this address alone, or says why not. */
    public Optional<Phrase> sendToNewAddress(CustomerId customerId, String email) {
        return send(customerId, CodePurpose.EMAIL, (customer, knownDevice) -> {
            String code = CodePurpose.EMAIL.newCode();
            store(customer, CodePurpose.EMAIL, code + email);
            messenger.sendCode(
                    Message.of(customer, CodePurpose.EMAIL.message(code), null).via(Destination.mail(email)));
            return true;
        });
    }

    /** Checks a form's {@code code} field, and makes the change if that is the one which was sent to the address. */
    public void confirmNewAddress(
            CustomerId customerId, String email, String typed, FormErrors errors, Runnable change) {
        String code = CodePurpose.EMAIL.read(typed, errors);
        if (!errors.any()) {
            redeem(customerId, CodePurpose.EMAIL, code + email, () -> change)
                    .ifPresent(why -> errors.reject("code", why));
        }
    }

    /** The delivery is told whether the device is known, and returns whether a code went out. */
    private Optional<Phrase> send(CustomerId customerId, CodePurpose purpose, BiPredicate<Customer, Boolean> delivery) {
        DeviceService.Counter counter = counterFor(customerId, purpose);
        Optional<Lockout> lockout =
                claimAddress(counter).or(() -> attempts.claim(purpose.sendings(), counter.subject()));
        if (lockout.isEmpty()) {
            transactions.run(() -> {
                Customer customer = customers.find(customerId).orElse(null);
                boolean sent = customer != null && delivery.test(customer, counter.knownDevice());
                // A code from staff outlives this request, and must not get five more guesses by it.
                if (sent || !repository.exists(customerId, purpose, clock.instant())) {
                    attempts.clear(purpose.guesses(), counter.subject());
                }
            });
        }
        return lockout.map(reached -> Phrase.of("code.error.too-many", endOf(reached)));
    }

    /**
     * Uses the code up if it is right, or says why not.
     *
     * @param prepare is called once the try is allowed, and returns what to do in the same transaction if the code is right
     */
    Optional<Phrase> redeem(CustomerId customerId, CodePurpose purpose, String code, Supplier<Runnable> prepare) {
        DeviceService.Counter counter = counterFor(customerId, purpose);
        if (attempts.claim(purpose.guesses(), counter.subject()).isPresent()) {
            return Optional.of(Phrase.of("code.error.used-up"));
        }
        Optional<Lockout> lockout =
                claimAddress(counter).or(() -> attempts.claim(purpose.guessesInAll(), counter.subject()));
        if (lockout.isPresent()) {
            return lockout.map(bar -> bar.remaining() == null
                    ? Phrase.of("code.error.locked")
                    : Phrase.of("code.error.barred", endOf(bar)));
        }
        Runnable action = prepare.get();
        return transactions.write(() -> {
            if (customers
                    .find(customerId)
                    .filter(customer -> repository.use(customerId, purpose, digest(customer, code), clock.instant()))
                    .isEmpty()) {
                audit.record(SignInAuditActions.WRONG_CODE, customerId, "");
                return Optional.of(Phrase.of("code.error.wrong"));
            }
            if (!counter.knownDevice()) {
                addressLimiter.forgive();
            }
            attempts.forgive(purpose.guessesInAll(), counter.subject());
            // Whoever keeps no cookies needs a code for every sign-in.
            if (purpose == CodePurpose.SIGN_IN) {
                attempts.forgive(purpose.sendings(), counter.subject());
                addressLimiter.forgive();
            }
            action.run();
            return Optional.empty();
        });
    }

    /**
     * Returns a password code for staff to tell a subscriber whom they have identified. It lifts any lockout that wrong
     * codes have caused.
     */
    String issueByStaff(Customer customer) {
        return transactions.write(() -> {
            for (DeviceService.Counter counter : devices.allCounters(customer.id())) {
                attempts.clear(CodePurpose.PASSWORD.guesses(), counter.subject());
                attempts.clear(CodePurpose.PASSWORD.guessesInAll(), counter.subject());
            }
            messenger.send(List.of(Message.of(customer, Phrase.of("mail.staff-code"), null)));
            return newCode(customer, CodePurpose.PASSWORD, "by staff");
        });
    }

    private boolean deliver(Customer customer, CodePurpose purpose, Channel wanted, boolean knownDevice) {
        Destination to = destinations.of(customer, wanted).orElse(null);
        if (to == null) {
            return false;
        }
        // A reset must not let whoever reads the mailbox get round a passkey.
        if (purpose == CodePurpose.PASSWORD
                && !knownDevice
                && !passkeys.findAll(new SubscriberPrincipal(customer.id())).isEmpty()) {
            messenger.sendCode(Message.of(customer, Phrase.of("mail.use-passkey"), "/login")
                    .by(to.channel()));
            return false;
        }
        String code = newCode(customer, purpose, "by " + Names.code(to.channel()));
        String link = purpose == CodePurpose.PASSWORD
                ? "/reset/code?customerId=" + customer.id() + "&code=" + code
                        + (passwords.isChosen(customer.id()) ? "" : "&firstTime=true")
                : null;
        messenger.sendCode(Message.of(customer, purpose.message(code), link).by(to.channel()));
        return true;
    }

    private DeviceService.Counter counterFor(CustomerId customerId, CodePurpose purpose) {
        return switch (purpose) {
            case PASSWORD -> devices.counterFor(customerId);
            // Only somebody with the password can use up the sign-in codes, so a new password starts their counts
            // afresh.
            case SIGN_IN -> new DeviceService.Counter(customerId + "/" + passwords.stampOf(customerId), false);
            case EMAIL -> new DeviceService.Counter(customerId.value(), true);
        };
    }

    private Optional<Lockout> claimAddress(DeviceService.Counter counter) {
        return counter.knownDevice() ? Optional.empty() : addressLimiter.claim();
    }

    private Instant endOf(Lockout lockout) {
        return clock.instant().plus(Duration.ofMinutes(lockout.minutes() + 1));
    }

    private String newCode(Customer customer, CodePurpose purpose, String how) {
        String code = purpose.newCode();
        store(customer, purpose, code);
        audit.record(
                purpose == CodePurpose.PASSWORD ? SignInAuditActions.CODE_SENT : SignInAuditActions.SECOND_STEP_ASKED,
                customer.id(),
                how);
        return code;
    }

    private void store(Customer customer, CodePurpose purpose, String code) {
        repository.put(
                customer.id(), purpose, digest(customer, code), clock.instant().plus(OneTimeCode.LIFETIME));
    }

    /**
     * The password, the address and the number are part of it, so that a change of any of them, by whatever means,
     * kills the code.
     */
    private String digest(Customer customer, String code) {
        return hasher.digest(
                customer.id().value(),
                String.join(
                        "|",
                        code,
                        passwords.stampOf(customer.id()),
                        String.valueOf(customer.email()),
                        destinations.numberOf(customer).orElse("")));
    }
}
