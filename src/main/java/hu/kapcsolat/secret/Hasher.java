package hu.kapcsolat.secret;

import static java.util.Objects.requireNonNull;

import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.security.crypto.argon2.Argon2PasswordEncoder;
import org.springframework.stereotype.Component;
import org.springframework.util.function.SingletonSupplier;
import org.springframework.web.server.ResponseStatusException;

/**
 * Argon2id over a peppered secret. Five digits fall to any offline search, so the pepper, which is not in the
 * database, is what protects a stolen copy.
 */
@Component
public class Hasher {
    private static final Argon2PasswordEncoder ARGON2ID = new Argon2PasswordEncoder(16, 32, 1, 19 * 1024, 2);
    private static final int MOST_AT_ONCE = Math.min(8, Runtime.getRuntime().availableProcessors());
    private static final int PATIENCE_SECONDS = 10;

    private final Semaphore places = new Semaphore(MOST_AT_ONCE, true);
    private final Pepper pepper;
    private final Supplier<String> decoy = SingletonSupplier.of(() -> hash("nobody", "nothing"));

    Hasher(Pepper pepper) {
        this.pepper = pepper;
    }

    /** The owner is part of the hash, so that one customer's cannot be copied to another. */
    public String hash(String owner, String secret) {
        return limited(() -> requireNonNull(ARGON2ID.encode(digest(owner, secret))));
    }

    /** Without a hash it does the same work and says no, so that the time taken tells nothing. */
    public boolean matches(String owner, String secret, @Nullable String hash) {
        String compared = hash == null ? decoy.get() : hash;
        return limited(() -> ARGON2ID.matches(digest(owner, secret), compared)) && hash != null;
    }

    /** A quick keyed hash, enough for a code that lives for minutes. */
    public String digest(String owner, String secret) {
        return pepper.mix(owner + ":" + secret);
    }

    /** Each hash takes 19 MiB, so a flood of sign-ins must queue. */
    private <T> T limited(Supplier<T> hashing) {
        try {
            if (!places.tryAcquire(PATIENCE_SECONDS, TimeUnit.SECONDS)) {
                throw new ResponseStatusException(HttpStatus.SERVICE_UNAVAILABLE);
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new ResponseStatusException(HttpStatus.SERVICE_UNAVAILABLE, null, e);
        }
        try {
            return hashing.get();
        } finally {
            places.release();
        }
    }
}
