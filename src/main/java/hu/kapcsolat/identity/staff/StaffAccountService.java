package hu.kapcsolat.identity.staff;

import hu.kapcsolat.identity.passkey.PasskeyRepository;
import hu.kapcsolat.identity.secret.AddressLimiter;
import hu.kapcsolat.identity.secret.SecretHasher;
import hu.kapcsolat.identity.session.Roles;
import hu.kapcsolat.identity.session.SignInAuditActions;
import hu.kapcsolat.identity.session.SignInRegistry;
import hu.kapcsolat.platform.RefusalException;
import hu.kapcsolat.platform.Tokens;
import hu.kapcsolat.platform.audit.AuditTrail;
import hu.kapcsolat.platform.database.TransactionRunner;
import hu.kapcsolat.platform.i18n.Phrase;
import hu.kapcsolat.platform.ratelimit.AttemptLimit;
import hu.kapcsolat.platform.ratelimit.AttemptLimiter;
import hu.kapcsolat.platform.ratelimit.Lockout;
import hu.kapcsolat.platform.text.Names;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import org.springframework.stereotype.Component;
import org.springframework.util.StringUtils;

/** Manages staff accounts, and checks their passwords. */
@Component
public class StaffAccountService {
    static final int SHORTEST_PASSWORD = 15;
    static final int LONGEST_PASSWORD = 128;
    static final Pattern LOGIN = Pattern.compile("[a-z][a-z0-9._-]{1,39}");
    private static final AttemptLimit WRONG_PASSWORDS = new AttemptLimit("staff-password", 5, 20, null);

    private final StaffAccountRepository repository;
    private final SecretHasher hasher;
    private final AttemptLimiter attempts;
    private final AddressLimiter addressLimiter;
    private final SignInRegistry signIns;
    private final PasskeyRepository passkeys;
    private final AuditTrail audit;
    private final TransactionRunner transactions;

    StaffAccountService(
            StaffAccountRepository repository,
            SecretHasher hasher,
            AttemptLimiter attempts,
            AddressLimiter addressLimiter,
            SignInRegistry signIns,
            PasskeyRepository passkeys,
            AuditTrail audit,
            TransactionRunner transactions) {
        this.repository = repository;
        this.hasher = hasher;
        this.attempts = attempts;
        this.addressLimiter = addressLimiter;
        this.signIns = signIns;
        this.passkeys = passkeys;
        this.audit = audit;
        this.transactions = transactions;
    }

    /** A password of 96 random bits, with its hash. */
    record NewPassword(String login, String text, String hash) {

        @Override
        public String toString() {
            return login;
        }
    }

    /** Adds the account, or starts it afresh without its sign-ins and passkeys. Returns its password. */
    public String set(String login, String name, StaffRole role) {
        NewPassword password = newPassword(login);
        set(password, name, role);
        return password.text();
    }

    NewPassword newPassword(String login) {
        String password = Tokens.random(12);
        return new NewPassword(login, password, hasher.hash(StaffPrincipal.PREFIX + login, password));
    }

    void set(NewPassword password, String name, StaffRole role) {
        String login = password.login();
        if (!LOGIN.matcher(login).matches() || name.isBlank() || name.length() > 200) {
            throw new RefusalException(
                    "A login is 2 to 40 small letters, digits and . _ -, starting with a letter. A name has up to 200 characters.");
        }
        StaffPrincipal member = new StaffPrincipal.Member(login, role);
        transactions.run(() -> {
            repository.upsert(new StaffAccount(login, name, role, password.hash(), false, null));
            passkeys.removeAll(member);
            afterNewPassword(member);
        });
    }

    public void disable(String login) {
        transactions.run(() -> {
            StaffPrincipal member = find(login)
                    .orElseThrow(() -> new RefusalException(
                            "There is no active account " + login + ". \"staff list\" shows them."));
            repository.setDisabled(login, true);
            signIns.endAll(member);
        });
    }

    void enable(String login) {
        repository.setDisabled(login, false);
    }

    /**
     * Returns the login of somebody whom the provider has vouched for, and keeps their name and role as it gives them. The login has an @, which no
     * local one can have, so neither can ever open the other's account.
     */
    String provided(String subject, String username, String name, StaffRole role) {
        String digest = Tokens.hash(subject);
        String shortName = StringUtils.truncate(name, 150);
        Optional<StaffAccount> known = repository.findBySubject(digest);
        if (known.isPresent()) {
            repository.setNameAndRole(known.get().login(), shortName, Names.code(role));
            return known.get().login();
        }
        String start = username.toLowerCase(Locale.ROOT).replaceAll("@.*|[^a-z0-9._-]", "");
        String login = start.substring(0, Math.min(start.length(), 30)) + "@" + digest.substring(0, 6);
        repository.insert(
                new StaffAccount(login, shortName, role, newPassword(login).hash(), false, digest));
        return login;
    }

    /** Returns those who can be given a request. */
    public List<StaffAccount> agents() {
        return all().stream()
                .filter(account ->
                        !account.disabled() && account.role().granted().contains(Roles.AGENT))
                .toList();
    }

    public List<StaffAccount> all() {
        return repository.findAllByOrderByLogin();
    }

    Optional<StaffPrincipal> find(String login) {
        return repository.findByLoginAndDisabledFalse(login).map(StaffAccount::principal);
    }

    /**
     * Returns why the password does not open the account, if it does not. An unknown login is treated like a known one.
     */
    Optional<Phrase> checkPassword(String login, String password) {
        if (!LOGIN.matcher(login).matches()) {
            return Optional.of(Phrase.of("staff.error.wrong"));
        }
        Optional<Lockout> lockout = addressLimiter.claim().or(() -> attempts.claim(WRONG_PASSWORDS, login));
        if (lockout.isPresent()) {
            return lockout.map(wait -> wait.remaining() == null
                    ? Phrase.of("staff.error.locked")
                    : Phrase.of("staff.error.wait", wait.inWords()));
        }
        String stored = repository
                .findByLoginAndDisabledFalse(login)
                .map(StaffAccount::hash)
                .orElse(null);
        if (!attempts.check(
                WRONG_PASSWORDS, login, () -> hasher.matches(StaffPrincipal.PREFIX + login, password, stored))) {
            // An unknown login may be a password typed in the wrong field.
            audit.record(
                    SignInAuditActions.WRONG_PASSWORD, null, stored == null ? "staff" : StaffPrincipal.PREFIX + login);
            return Optional.of(Phrase.of("staff.error.wrong"));
        }
        attempts.clear(WRONG_PASSWORDS, login);
        addressLimiter.forgive();
        return Optional.empty();
    }

    /** Whoever has a passkey must sign in with it, or their password would stay the weak way in. */
    boolean hasPasskey(String login) {
        return !passkeys.findAll(() -> StaffPrincipal.PREFIX + login).isEmpty();
    }

    void setPassword(StaffPrincipal member, String password) {
        String hash = hasher.hash(member.actorName(), password);
        transactions.run(() -> {
            repository.setHash(member.login(), hash);
            afterNewPassword(member);
        });
    }

    private void afterNewPassword(StaffPrincipal member) {
        attempts.clear(WRONG_PASSWORDS, member.login());
        signIns.endAll(member);
        audit.record(SignInAuditActions.PASSWORD_SET, null, member.actorName());
    }
}
