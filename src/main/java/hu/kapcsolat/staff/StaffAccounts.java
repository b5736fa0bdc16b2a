package hu.kapcsolat.staff;

import hu.kapcsolat.audit.Action;
import hu.kapcsolat.audit.Audit;
import hu.kapcsolat.passkey.Passkeys;
import hu.kapcsolat.platform.Names;
import hu.kapcsolat.platform.Phrase;
import hu.kapcsolat.platform.Refusal;
import hu.kapcsolat.platform.database.Columns;
import hu.kapcsolat.platform.database.Transactions;
import hu.kapcsolat.secret.Hasher;
import hu.kapcsolat.secret.Limit;
import hu.kapcsolat.secret.SourceLimit;
import hu.kapcsolat.secret.Tries;
import hu.kapcsolat.session.SignInList;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.security.crypto.keygen.KeyGenerators;
import org.springframework.stereotype.Repository;

@Repository
public class StaffAccounts {
    static final int SHORTEST_PASSWORD = 15;
    static final int LONGEST_PASSWORD = 128;
    private static final Pattern LOGIN = Pattern.compile("[a-z][a-z0-9._-]{1,39}");
    private static final Limit WRONG_PASSWORDS = new Limit("staff-password", 5, 20, null);

    private final JdbcClient jdbc;
    private final Hasher hasher;
    private final Tries tries;
    private final SourceLimit source;
    private final SignInList signIns;
    private final Passkeys passkeys;
    private final Audit audit;
    private final Transactions transactions;

    StaffAccounts(
            JdbcClient jdbc,
            Hasher hasher,
            Tries tries,
            SourceLimit source,
            SignInList signIns,
            Passkeys passkeys,
            Audit audit,
            Transactions transactions) {
        this.jdbc = jdbc;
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
        String password =
                HexFormat.of().formatHex(KeyGenerators.secureRandom(12).generateKey());
        Staff member = new Staff.Member(login, role);
        transactions.run(() -> {
            jdbc.sql("REPLACE INTO staff VALUES (?, ?, ?, '', FALSE)")
                    .params(login, name, Names.code(role))
                    .update();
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
            jdbc.sql("UPDATE staff SET disabled = TRUE WHERE login = ?")
                    .param(login)
                    .update();
            signIns.endAll(member);
        });
    }

    public List<Listing> all() {
        return jdbc.sql("SELECT * FROM staff ORDER BY login")
                .query((row, n) -> new Listing(
                        row.getString("login"),
                        row.getString("name"),
                        Columns.constant(row, "role", Role.class),
                        row.getBoolean("disabled")))
                .list();
    }

    Optional<Staff> find(String login) {
        return jdbc.sql("SELECT login, role FROM staff WHERE login = ? AND NOT disabled")
                .param(login)
                .<Staff>query(
                        (row, n) -> new Staff.Member(row.getString("login"), Columns.constant(row, "role", Role.class)))
                .optional();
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
                    : Phrase.of("staff.error.wait", wait.minutes()));
        }
        String stored = jdbc.sql("SELECT hash FROM staff WHERE login = ? AND NOT disabled")
                .param(login)
                .query(String.class)
                .optional()
                .orElse(null);
        if (!hasher.matches(Staff.PREFIX + login, password, stored)) {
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
            jdbc.sql("UPDATE staff SET hash = ? WHERE login = ?")
                    .params(hash, member.login())
                    .update();
            tries.clear(WRONG_PASSWORDS, member.login());
            signIns.endAll(member);
            audit.record(Action.PASSWORD_SET, null, member.actorName());
        });
    }
}
