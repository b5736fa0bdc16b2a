package hu.kapcsolat.secret;

import java.time.Duration;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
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

    <T> T through(Supplier<T> work) {
        try {
            if (!places.tryAcquire(patience.toMillis(), TimeUnit.MILLISECONDS)) {
                throw new ResponseStatusException(HttpStatus.SERVICE_UNAVAILABLE);
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new ResponseStatusException(HttpStatus.SERVICE_UNAVAILABLE, null, e);
        }
        try {
            return work.get();
        } finally {
            places.release();
        }
    }
}
