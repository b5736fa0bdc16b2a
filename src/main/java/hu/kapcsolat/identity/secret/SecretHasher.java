package hu.kapcsolat.identity.secret;

import static java.util.Objects.requireNonNull;

import hu.kapcsolat.platform.KeyedDigest;
import hu.kapcsolat.platform.Tokens;
import hu.kapcsolat.platform.concurrent.ConcurrencyLimiter;
import java.time.Duration;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.security.crypto.argon2.Argon2PasswordEncoder;
import org.springframework.stereotype.Component;
import org.springframework.transaction.support.TransactionSynchronizationManager;
import org.springframework.util.function.SingletonSupplier;

/**
 * Hashes a peppered secret with Argon2id. Five digits fall to any offline search, so it is the pepper, kept outside the
 * database, that protects a stolen copy.
 */
@Component
public class SecretHasher implements KeyedDigest {
    private final Argon2PasswordEncoder argon2id = new Argon2PasswordEncoder(16, 32, 1, 19 * 1024, 2);

    /** Each hash takes 19 MiB, so a flood of sign-ins must queue. */
    private final ConcurrencyLimiter limiter =
            new ConcurrencyLimiter(Math.min(8, Runtime.getRuntime().availableProcessors()), Duration.ofSeconds(10));

    private final Pepper pepper;
    private final Supplier<String> decoy = SingletonSupplier.of(() -> hash("nobody", "nothing"));

    SecretHasher(Pepper pepper) {
        this.pepper = pepper;
    }

    /** The owner is part of the hash, so that one customer's cannot be copied to another. */
    public String hash(String owner, String secret) {
        String hash = outsideTransaction(() -> requireNonNull(argon2id.encode(digest(owner, secret))));
        pepper.refresh();
        return pepper.seal(hash);
    }

    /** Without a hash it does the same work and says no, so that the time taken tells nothing. */
    public boolean matches(String owner, String secret, @Nullable String hash) {
        String compared = pepper.unseal(hash == null ? decoy.get() : hash);
        return outsideTransaction(() -> argon2id.matches(digest(owner, secret), compared)) && hash != null;
    }

    /** Returns a short text that differs for each stored hash, and stays the same when the pepper is changed. */
    public String stampOf(String hash) {
        return Tokens.hash(pepper.unseal(hash)).substring(0, 16);
    }

    /** Returns a quick keyed hash, which is enough for a code that lives for minutes. */
    @Override
    public String digest(String owner, String secret) {
        return pepper.mix(owner + ":" + secret);
    }

    /** A hash can queue for seconds, and a transaction would hold its locks and its connection all that time. */
    private <T> T outsideTransaction(Supplier<T> hashing) {
        if (TransactionSynchronizationManager.isActualTransactionActive()) {
            throw new IllegalStateException("A secret must be hashed before the transaction begins");
        }
        return limiter.run(hashing);
    }
}
