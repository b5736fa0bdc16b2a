package hu.kapcsolat.operations.benchmark;

import hu.kapcsolat.support.Threads;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BooleanSupplier;

/** Requests back to back on 16 connections, and what came of them. */
record LoadResult(double perSecond, double p99Millis, int errors) {
    static final int CONNECTIONS = 16;

    /** Makes the request with this running number, and says whether the answer was right. */
    interface Request {
        boolean send(int number) throws IOException;
    }

    /** On one connection, which leaves a core to the JIT compiler. */
    static void warmUp(Duration length, Request request) throws IOException {
        long end = System.nanoTime() + length.toNanos();
        for (int number = 0; System.nanoTime() < end; number++) {
            request.send(number);
        }
    }

    static LoadResult lasting(Duration length, Request request) throws Exception {
        long end = System.nanoTime() + length.toNanos();
        return during(() -> System.nanoTime() < end, request);
    }

    static LoadResult during(BooleanSupplier goesOn, Request request) throws Exception {
        AtomicInteger sent = new AtomicInteger();
        AtomicInteger errors = new AtomicInteger();
        Callable<List<Double>> connection = () -> {
            List<Double> seconds = new ArrayList<>();
            while (goesOn.getAsBoolean()) {
                long start = System.nanoTime();
                if (!succeeds(request, sent.getAndIncrement())) {
                    errors.incrementAndGet();
                }
                seconds.add(ResultTable.secondsSince(start));
            }
            return seconds;
        };
        long start = System.nanoTime();
        List<List<Double>> times = Threads.atOnce(Collections.nCopies(CONNECTIONS, connection), Duration.ofHours(1));
        double length = ResultTable.secondsSince(start);
        List<Double> sorted = times.stream().flatMap(List::stream).sorted().toList();
        return new LoadResult(sorted.size() / length, 1000 * sorted.get(sorted.size() * 99 / 100), errors.get());
    }

    static LoadResult medianOf(List<LoadResult> rounds) {
        return new LoadResult(
                ResultTable.median(rounds.stream().map(LoadResult::perSecond).toList()),
                ResultTable.median(rounds.stream().map(LoadResult::p99Millis).toList()),
                rounds.stream().mapToInt(LoadResult::errors).sum());
    }

    private static boolean succeeds(Request request, int number) {
        try {
            return request.send(number);
        } catch (IOException noAnswer) {
            return false;
        }
    }
}
