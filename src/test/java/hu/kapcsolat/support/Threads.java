package hu.kapcsolat.support;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;

/** Work on several threads. */
public final class Threads {
    private Threads() {}

    public static <T> List<T> atOnce(List<Callable<T>> tasks) throws Exception {
        return atOnce(tasks, Patience.LIMIT);
    }

    /** Starts the tasks at one moment, each on its own thread, and returns their results in order. */
    public static <T> List<T> atOnce(List<Callable<T>> tasks, Duration timeout) throws Exception {
        ExecutorService threads = Executors.newFixedThreadPool(tasks.size());
        CyclicBarrier start = new CyclicBarrier(tasks.size());
        try {
            List<Future<T>> running = tasks.stream()
                    .map(task -> threads.submit(() -> {
                        start.await();
                        return task.call();
                    }))
                    .toList();
            List<T> results = new ArrayList<>();
            for (Future<T> result : running) {
                results.add(result.get(timeout.toSeconds(), TimeUnit.SECONDS));
            }
            return results;
        } finally {
            threads.shutdownNow();
        }
    }
}
