package hu.kapcsolat.platform.concurrent;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;

/** Runs one task at a time on another thread, so that the caller can prepare the next meanwhile. */
public final class BackgroundStep implements AutoCloseable {
    private CompletableFuture<?> running = CompletableFuture.completedFuture(true);

    /** Waits for the task before, and throws its failure if it had one. */
    public void start(Runnable task) {
        finish();
        running = CompletableFuture.runAsync(task, work -> new Thread(work, "background-step").start());
    }

    @Override
    public void close() {
        finish();
    }

    private void finish() {
        CompletableFuture<?> last = running;
        running = CompletableFuture.completedFuture(true);
        try {
            last.join();
        } catch (CompletionException failed) {
            throw WorkerPool.causeOf(failed);
        }
    }
}
