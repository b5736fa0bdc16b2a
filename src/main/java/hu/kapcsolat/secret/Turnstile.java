package hu.kapcsolat.secret;

import java.time.Duration;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.web.server.ResponseStatusException;

/** Lets so many threads work at once. The others queue, and get a 503 if their turn does not come in time. */
final class Turnstile {
    private final Semaphore places;
    private final Duration patience;

    Turnstile(int mostAtOnce, Duration patience) {
        this.places = new Semaphore(mostAtOnce, true);
        this.patience = patience;
    }

    /** The work was not begun. */
    static final class Full extends ResponseStatusException {
        private static final long serialVersionUID = 1;

        Full(@Nullable Throwable cause) {
            super(HttpStatus.SERVICE_UNAVAILABLE, null, cause);
        }
    }

    <T> T through(Supplier<T> work) {
        try {
            if (!places.tryAcquire(patience.toMillis(), TimeUnit.MILLISECONDS)) {
                throw new Full(null);
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new Full(e);
        }
        try {
            return work.get();
        } finally {
            places.release();
        }
    }
}
