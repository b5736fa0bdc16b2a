package hu.kapcsolat.operations.monitoring;

import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A gauge's value that never keeps a scrape waiting. It is read on a thread of its own, and is NaN if that fails or
 * takes too long. A read that is slow, but succeeds, serves the next scrape.
 */
final class TimeLimitedReading implements Supplier<Number> {

    private static final long TIMEOUT_MILLIS = 300;

    private final Supplier<Number> source;
    private @Nullable Future<Number> pending;

    TimeLimitedReading(Supplier<Number> source) {
        this.source = source;
    }

    @Override
    public synchronized Number get() {
        // A read that is still under way has had its time, and is not waited for again.
        Future<Number> earlier = pending;
        if (earlier != null && !earlier.isDone()) {
            return Double.NaN;
        }
        Number late = earlier == null ? Double.NaN : await(earlier);
        FutureTask<Number> read = new FutureTask<>(source::get);
        Thread thread = new Thread(read, "gauge");
        thread.setDaemon(true);
        thread.start();
        Number value = await(read);
        boolean missed = Double.isNaN(value.doubleValue());
        pending = missed ? read : null;
        return missed ? late : value;
    }

    private static Number await(Future<Number> read) {
        try {
            return read.get(TIMEOUT_MILLIS, TimeUnit.MILLISECONDS);
        } catch (ExecutionException | TimeoutException unavailable) {
            return Double.NaN;
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return Double.NaN;
        }
    }
}
