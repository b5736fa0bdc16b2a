package hu.kapcsolat.platform.concurrent;

import java.time.Duration;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;

/** Lets so many threads work at once. The others queue, and get a 503 if their turn does not come in time. */
public final class ConcurrencyLimiter {
    private final Semaphore places;
    private final Duration patience;

    public ConcurrencyLimiter(int mostAtOnce, Duration patience) {
        this.places = new Semaphore(mostAtOnce, true);
        this.patience = patience;
    }

    public <T> T through(Supplier<T> work) {
        try {
            if (!places.tryAcquire(patience.toMillis(), TimeUnit.MILLISECONDS)) {
                throw new BusyException(null);
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new BusyException(e);
        }
        try {
            return work.get();
        } finally {
            places.release();
        }
    }
}
