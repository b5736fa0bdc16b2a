package hu.kapcsolat.signin;

import hu.kapcsolat.audit.Action;
import hu.kapcsolat.audit.Audit;
import hu.kapcsolat.customer.Customers;
import hu.kapcsolat.notification.Mailer;
import hu.kapcsolat.platform.Digits;
import hu.kapcsolat.platform.Phrase;
import hu.kapcsolat.platform.Turns;
import hu.kapcsolat.platform.database.Transactions;
import hu.kapcsolat.platform.web.FormErrors;
import hu.kapcsolat.secret.Hasher;
import hu.kapcsolat.secret.Limit;
import hu.kapcsolat.secret.SourceLimit;
import hu.kapcsolat.secret.Tries;
import hu.kapcsolat.session.SignInList;
import java.util.Optional;
import org.springframework.stereotype.Component;

/** Checks and sets customer passwords. Every form that takes one comes here, and so shares one count of wrong tries. */
@Component
public class Passwords {
    private static final Limit WRONG_PASSWORDS = new Limit("password", 5, 20, null);

    private final Turns turns = new Turns();
    private final PasswordRepository repository;
    private final Customers customers;
    private final Hasher hasher;
    private final Tries tries;
    private final SourceLimit source;
    private final Mailer mailer;
    private final Transactions transactions;
    private final SignInList signIns;
    private final Audit audit;

    Passwords(
            PasswordRepository repository,
            Customers customers,
            Hasher hasher,
            Tries tries,
            SourceLimit source,
            Mailer mailer,
            Transactions transactions,
            SignInList signIns,
            Audit audit) {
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
    public Verdict check(String customerId, String password) {
        return turns.take(customerId, () -> countAndCheck(customerId, password));
    }

    private Verdict countAndCheck(String customerId, String password) {
        Optional<Verdict.Barred> barred = source.claim()
                .map(bar -> new Verdict.Barred(bar, true))
                .or(() -> tries.claim(WRONG_PASSWORDS, customerId).map(bar -> new Verdict.Barred(bar, false)));
        if (barred.isPresent()) {
            return barred.get();
        }
        String stored = repository.hashOf(customerId).orElse(null);
        if (tries.check(WRONG_PASSWORDS, customerId, () -> hasher.matches(customerId, password, stored))) {
            tries.clear(WRONG_PASSWORDS, customerId);
            source.forgive();
            return new Verdict.Right();
        }
        if (stored == null
                && password.equals(PasswordRules.defaultOf(customerId))
                && customers.find(customerId).isPresent()) {
            // It stays counted against the address: anybody can type a default, and each one shows that an ID exists.
            tries.forgive(WRONG_PASSWORDS, customerId);
            return new Verdict.Default();
        }
        audit.record(Action.WRONG_PASSWORD, customerId, "");
        return new Verdict.Wrong();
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
            signIns.endAll(new SignedIn(customerId));
            audit.record(Action.PASSWORD_SET, customerId, "");
            mailer.reply(customers.one(customerId), Phrase.of("mail.password-set", Digits.grouped(3, customerId)));
        });
    }

    /** Gives a made-up customer their published password. */
    public void install(String customerId, String password) {
        repository.put(customerId, hasher.hash(customerId, password));
    }
}
