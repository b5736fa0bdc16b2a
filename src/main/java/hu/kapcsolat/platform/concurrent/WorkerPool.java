package hu.kapcsolat.platform.concurrent;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;

/** Shares a repeated step between threads. */
public final class WorkerPool {
    /** This is one more than there are cores, since a worker often waits for the disk. */
    public static final int USUAL_WORKERS = Math.min(4, Runtime.getRuntime().availableProcessors() + 1);

    private WorkerPool() {}

    /**
     * Has each worker repeat the step until it returns false. The caller is the first worker, so a single one stays in
     * the caller's transaction. After a failure the others finish the step that they are in, and the failure is thrown.
     */
    public static void repeat(int workers, BooleanSupplier step) {
        AtomicBoolean failed = new AtomicBoolean();
        Runnable work = () -> {
            boolean more = true;
            try {
                while (more && !failed.get()) {
                    more = step.getAsBoolean();
                }
            } finally {
                failed.compareAndSet(false, more);
            }
        };
        CompletableFuture<Void> others = CompletableFuture.allOf(IntStream.range(1, workers)
                .mapToObj(number ->
                        CompletableFuture.runAsync(work, task -> new Thread(task, "worker-" + number).start()))
                .toArray(CompletableFuture<?>[]::new));
        Throwable failure;
        try {
            work.run();
        } finally {
            failure = others.handle((done, thrown) -> thrown).join();
        }
        if (failure != null) {
            throw causeOf(failure);
        }
    }

    /** Returns what another thread threw, out of the wrapper that it came in. */
    public static RuntimeException causeOf(Throwable wrapper) {
        return wrapper.getCause() instanceof RuntimeException cause ? cause : new CompletionException(wrapper);
    }
}
