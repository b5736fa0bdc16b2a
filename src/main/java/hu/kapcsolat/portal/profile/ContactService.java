package hu.kapcsolat.portal.profile;

import hu.kapcsolat.customer.directory.Customer;
import hu.kapcsolat.customer.directory.CustomerId;
import hu.kapcsolat.customer.directory.CustomerRepository;
import hu.kapcsolat.customer.household.RegistrationRepository;
import hu.kapcsolat.customer.messaging.Destination;
import hu.kapcsolat.customer.messaging.DestinationFinder;
import hu.kapcsolat.customer.messaging.Message;
import hu.kapcsolat.customer.messaging.Messenger;
import hu.kapcsolat.identity.secret.OneTimeCode;
import hu.kapcsolat.identity.secret.SecretHasher;
import hu.kapcsolat.identity.session.SignInAuditActions;
import hu.kapcsolat.platform.audit.AuditTrail;
import hu.kapcsolat.platform.database.TransactionRunner;
import hu.kapcsolat.platform.form.Answers;
import hu.kapcsolat.platform.i18n.Phrase;
import hu.kapcsolat.platform.ratelimit.AttemptLimit;
import hu.kapcsolat.platform.ratelimit.AttemptLimiter;
import hu.kapcsolat.servicedesk.request.RequestFilingService;
import java.io.Serializable;
import java.time.Clock;
import java.time.Instant;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/**
 * Changes a subscriber's contact details (fixed-line terms, 8.5). The e-mail address is what resets the password, so a
 * new one must be proved with a code, and the old one is told.
 */
@Component
class ContactService {
    private static final String KIND = "contact";
    private static final AttemptLimit GUESSES = OneTimeCode.guesses("email-code");
    private static final AttemptLimit CODES = OneTimeCode.sendings("email-codes");

    private final CustomerRepository customers;
    private final RegistrationRepository registrations;
    private final RequestFilingService filing;
    private final Messenger messenger;
    private final SecretHasher hasher;
    private final AttemptLimiter attempts;
    private final AuditTrail audit;
    private final Clock clock;
    private final TransactionRunner transactions;
    private final DestinationFinder destinations;

    ContactService(
            CustomerRepository customers,
            RegistrationRepository registrations,
            RequestFilingService filing,
            Messenger messenger,
            SecretHasher hasher,
            AttemptLimiter attempts,
            AuditTrail audit,
            Clock clock,
            TransactionRunner transactions,
            DestinationFinder destinations) {
        this.customers = customers;
        this.registrations = registrations;
        this.filing = filing;
        this.messenger = messenger;
        this.hasher = hasher;
        this.attempts = attempts;
        this.audit = audit;
        this.clock = clock;
        this.transactions = transactions;
        this.destinations = destinations;
    }

    /** An address that waits for its code, kept in the session. */
    record PendingEmail(String email, String digest, Instant until) implements Serializable {}

    /** Sends a code to the new address, unless the day's codes are used up. */
    Optional<PendingEmail> sendCode(CustomerId customerId, String email) {
        if (attempts.claim(CODES, customerId.value()).isPresent()) {
            return Optional.empty();
        }
        String code = OneTimeCode.random();
        attempts.clear(GUESSES, customerId.value());
        messenger.sendCode(Message.of(
                        customers.get(customerId),
                        Phrase.of("mail.email-code", code, OneTimeCode.LIFETIME.toMinutes()),
                        null)
                .via(Destination.mail(email)));
        return Optional.of(new PendingEmail(
                email, digest(customerId, email, code), clock.instant().plus(OneTimeCode.LIFETIME)));
    }

    /** Changes the address if the code is right, or says why not. */
    Optional<Phrase> confirm(CustomerId customerId, PendingEmail pending, String code) {
        if (attempts.claim(GUESSES, customerId.value()).isPresent()) {
            return Optional.of(Phrase.of("code.error.used-up"));
        }
        if (!clock.instant().isBefore(pending.until())
                || !digest(customerId, pending.email(), code).equals(pending.digest())) {
            audit.record(SignInAuditActions.WRONG_CODE, customerId, "new e-mail");
            return Optional.of(Phrase.of("code.error.wrong"));
        }
        change(customerId, "email", pending.email(), Customer::email, customers::setEmail);
        return Optional.empty();
    }

    void setAddress(CustomerId customerId, String address) {
        transactions.run(() -> {
            change(customerId, "address", address, Customer::address, customers::setAddress);
            registrations.setCardAddress(customers.groupOf(customerId), address);
        });
    }

    /** The present address is part of it, so that the code cannot undo a change that was made meanwhile. */
    private String digest(CustomerId customerId, String email, String code) {
        return hasher.digest(email, code + "|" + customers.get(customerId).email());
    }

    private void change(
            CustomerId customerId,
            String field,
            String value,
            Function<Customer, @Nullable String> present,
            BiConsumer<CustomerId, String> store) {
        transactions.run(() -> {
            customers.lockGroup(customerId);
            Customer before = customers.get(customerId);
            if (!value.equals(present.apply(before))) {
                store.accept(customerId, value);
                Phrase what = Phrase.of("format.labelled", Phrase.of("account." + field), value);
                audit.record(
                        ProfileAuditActions.CONTACT_CHANGED,
                        customerId,
                        field + " "
                                + filing.record(customerId, null, KIND, Answers.NONE.with(field, value), what)
                                        .reference());
                Message notice = Message.of(before, Phrase.of("mail.contact", what), "/account");
                // Whoever has lost the address by this change is the one who must hear of it.
                Optional<Destination> old = field.equals("email") ? destinations.of(before) : Optional.empty();
                messenger.reply(old.map(notice::via).orElse(notice));
            }
        });
    }
}
