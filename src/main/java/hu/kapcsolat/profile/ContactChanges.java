package hu.kapcsolat.profile;

import hu.kapcsolat.audit.Action;
import hu.kapcsolat.audit.Audit;
import hu.kapcsolat.customer.Amendments;
import hu.kapcsolat.customer.Customer;
import hu.kapcsolat.customer.Customers;
import hu.kapcsolat.notification.Mailer;
import hu.kapcsolat.platform.Phrase;
import hu.kapcsolat.platform.database.Transactions;
import hu.kapcsolat.platform.form.Answers;
import hu.kapcsolat.request.Filing;
import hu.kapcsolat.secret.Hasher;
import hu.kapcsolat.secret.Limit;
import hu.kapcsolat.secret.OneTimeCode;
import hu.kapcsolat.secret.Tries;
import java.io.Serializable;
import java.time.Clock;
import java.time.Instant;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** 8.5. The e-mail address is what resets the password, so a new one must prove itself and the old one is told. */
@Component
class ContactChanges {
    private static final String KIND = "contact";
    private static final Limit GUESSES = OneTimeCode.guesses("email-code");
    private static final Limit CODES = OneTimeCode.sendings("email-codes");

    private final Customers customers;
    private final Amendments amendments;
    private final Filing filing;
    private final Mailer mailer;
    private final Hasher hasher;
    private final Tries tries;
    private final Audit audit;
    private final Clock clock;
    private final Transactions transactions;

    ContactChanges(
            Customers customers,
            Amendments amendments,
            Filing filing,
            Mailer mailer,
            Hasher hasher,
            Tries tries,
            Audit audit,
            Clock clock,
            Transactions transactions) {
        this.customers = customers;
        this.amendments = amendments;
        this.filing = filing;
        this.mailer = mailer;
        this.hasher = hasher;
        this.tries = tries;
        this.audit = audit;
        this.clock = clock;
        this.transactions = transactions;
    }

    /** An address that waits for its code, kept in the session. */
    record Pending(String email, String digest, Instant until) implements Serializable {}

    /** Empty if the day's codes are used up. */
    Optional<Pending> sendCode(String customerId, String email) {
        if (tries.claim(CODES, customerId).isPresent()) {
            return Optional.empty();
        }
        String code = OneTimeCode.random();
        tries.clear(GUESSES, customerId);
        mailer.reply(
                customers.one(customerId).withEmail(email),
                Phrase.of("mail.email-code", code, OneTimeCode.LIFETIME.toMinutes()));
        return Optional.of(
                new Pending(email, hasher.digest(email, code), clock.instant().plus(OneTimeCode.LIFETIME)));
    }

    /** Changes the address if the code is right, or says why not. */
    Optional<Phrase> confirm(String customerId, Pending pending, String code) {
        if (tries.claim(GUESSES, customerId).isPresent()) {
            return Optional.of(Phrase.of("code.error.used-up"));
        }
        if (!clock.instant().isBefore(pending.until())
                || !hasher.digest(pending.email(), code).equals(pending.digest())) {
            audit.record(Action.WRONG_CODE, customerId, "new e-mail");
            return Optional.of(Phrase.of("code.error.wrong"));
        }
        change(customerId, "email", pending.email(), Customer::email, amendments::setEmail);
        return Optional.empty();
    }

    void setAddress(String customerId, String address) {
        transactions.run(() -> {
            change(customerId, "address", address, Customer::address, amendments::setAddress);
            amendments.setCardAddress(customers.groupOf(customerId), address);
        });
    }

    private void change(
            String customerId,
            String field,
            String value,
            Function<Customer, @Nullable String> present,
            BiConsumer<String, String> store) {
        transactions.run(() -> {
            customers.lockGroup(customerId);
            Customer before = customers.one(customerId);
            if (!value.equals(present.apply(before))) {
                store.accept(customerId, value);
                Phrase what = Phrase.of("format.labelled", Phrase.of("account." + field), value);
                audit.record(
                        Action.CONTACT_CHANGED,
                        customerId,
                        field + " "
                                + filing.record(customerId, "", KIND, Answers.NONE.with(field, value), what)
                                        .reference());
                mailer.reply(before, Phrase.of("mail.contact", what));
            }
        });
    }
}
