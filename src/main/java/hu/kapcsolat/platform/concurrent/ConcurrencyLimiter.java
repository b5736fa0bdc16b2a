package hu.kapcsolat.platform.concurrent;

import java.time.Duration;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;

/**
 * Lets only so many threads do something at once. The others queue, and get a {@link BusyException} if they wait too
 * long.
 */
public final class ConcurrencyLimiter {
    private final Semaphore permits;
    private final Duration timeout;

    public ConcurrencyLimiter(int mostAtOnce, Duration timeout) {
        this.permits = new Semaphore(mostAtOnce, true);
        this.timeout = timeout;
    }

    public <T> T run(Supplier<T> work) {
        try {
            if (!permits.tryAcquire(timeout.toMillis(), TimeUnit.MILLISECONDS)) {
                throw new BusyException(null);
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new BusyException(e);
        }
        try {
            return work.get();
        } finally {
            permits.release();
        }
    }
}
