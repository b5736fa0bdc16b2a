package hu.kapcsolat.staff;

import hu.kapcsolat.audit.Action;
import hu.kapcsolat.audit.Audit;
import hu.kapcsolat.passkey.Passkeys;
import hu.kapcsolat.platform.Phrase;
import hu.kapcsolat.platform.Refusal;
import hu.kapcsolat.platform.Tokens;
import hu.kapcsolat.platform.database.Transactions;
import hu.kapcsolat.secret.Hasher;
import hu.kapcsolat.secret.Limit;
import hu.kapcsolat.secret.SourceLimit;
import hu.kapcsolat.secret.Tries;
import hu.kapcsolat.session.SignInList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.springframework.stereotype.Component;

/** Staff accounts and their passwords. */
@Component
public class StaffAccounts {
    static final int SHORTEST_PASSWORD = 15;
    static final int LONGEST_PASSWORD = 128;
    private static final Pattern LOGIN = Pattern.compile("[a-z][a-z0-9._-]{1,39}");
    private static final Limit WRONG_PASSWORDS = new Limit("staff-password", 5, 20, null);

    private final StaffRepository repository;
    private final Hasher hasher;
    private final Tries tries;
    private final SourceLimit source;
    private final SignInList signIns;
    private final Passkeys passkeys;
    private final Audit audit;
    private final Transactions transactions;

    StaffAccounts(
            StaffRepository repository,
            Hasher hasher,
            Tries tries,
            SourceLimit source,
            SignInList signIns,
            Passkeys passkeys,
            Audit audit,
            Transactions transactions) {
        this.repository = repository;
        this.hasher = hasher;
        this.tries = tries;
        this.source = source;
        this.signIns = signIns;
        this.passkeys = passkeys;
        this.audit = audit;
        this.transactions = transactions;
    }

    public record Listing(String login, String name, Role role, boolean disabled) {}

    /** Adds the account, or starts it afresh without its sign-ins and passkeys. Returns its password, of 96 random bits. */
    public String set(String login, String name, Role role) {
        if (!LOGIN.matcher(login).matches() || name.isBlank() || name.length() > 200) {
            throw new Refusal(
                    "A login is 2 to 40 small letters, digits and . _ -, starting with a letter. A name has up to 200 characters.");
        }
        String password = Tokens.random(12);
        Staff member = new Staff.Member(login, role);
        transactions.run(() -> {
            repository.put(login, name, role);
            passkeys.of(member).forEach(key -> passkeys.remove(member, key.id()));
            setPassword(member, password);
        });
        return password;
    }

    public void disable(String login) {
        transactions.run(() -> {
            Staff member = find(login)
                    .orElseThrow(
                            () -> new Refusal("There is no active account " + login + ". \"staff list\" shows them."));
            repository.disable(login);
            signIns.endAll(member);
        });
    }

    public List<Listing> all() {
        return repository.all();
    }

    Optional<Staff> find(String login) {
        return repository.active(login);
    }

    /** Why the password does not open the account, if it does not. An unknown login is treated like a known one. */
    Optional<Phrase> objection(String login, String password) {
        if (!LOGIN.matcher(login).matches()) {
            return Optional.of(Phrase.of("staff.error.wrong"));
        }
        Optional<Limit.Bar> bar = source.claim().or(() -> tries.claim(WRONG_PASSWORDS, login));
        if (bar.isPresent()) {
            return bar.map(wait -> wait.remaining() == null
                    ? Phrase.of("staff.error.locked")
                    : Phrase.of("staff.error.wait", wait.inWords()));
        }
        String stored = repository.hashOf(login).orElse(null);
        if (!tries.check(WRONG_PASSWORDS, login, () -> hasher.matches(Staff.PREFIX + login, password, stored))) {
            // An unknown login may be a password typed in the wrong field.
            audit.record(Action.WRONG_PASSWORD, null, stored == null ? "staff" : Staff.PREFIX + login);
            return Optional.of(Phrase.of("staff.error.wrong"));
        }
        tries.clear(WRONG_PASSWORDS, login);
        source.forgive();
        return Optional.empty();
    }

    void setPassword(Staff member, String password) {
        String hash = hasher.hash(member.actorName(), password);
        transactions.run(() -> {
            repository.setHash(member.login(), hash);
            tries.clear(WRONG_PASSWORDS, member.login());
            signIns.endAll(member);
            audit.record(Action.PASSWORD_SET, null, member.actorName());
        });
    }
}
