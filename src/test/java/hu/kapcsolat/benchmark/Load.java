package hu.kapcsolat.benchmark;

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
record Load(double perSecond, double p99Millis, int errors) {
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

    static Load lasting(Duration length, Request request) throws Exception {
        long end = System.nanoTime() + length.toNanos();
        return during(() -> System.nanoTime() < end, request);
    }

    static Load during(BooleanSupplier goesOn, Request request) throws Exception {
        AtomicInteger sent = new AtomicInteger();
        AtomicInteger errors = new AtomicInteger();
        Callable<List<Double>> connection = () -> {
            List<Double> seconds = new ArrayList<>();
            while (goesOn.getAsBoolean()) {
                long start = System.nanoTime();
                if (!succeeds(request, sent.getAndIncrement())) {
                    errors.incrementAndGet();
                }
                seconds.add(Figures.secondsSince(start));
            }
            return seconds;
        };
        long start = System.nanoTime();
        List<List<Double>> times = Threads.atOnce(Collections.nCopies(CONNECTIONS, connection), Duration.ofHours(1));
        double length = Figures.secondsSince(start);
        List<Double> sorted = times.stream().flatMap(List::stream).sorted().toList();
        return new Load(sorted.size() / length, 1000 * sorted.get(sorted.size() * 99 / 100), errors.get());
    }

    static Load medianOf(List<Load> rounds) {
        return new Load(
                Figures.median(rounds.stream().map(Load::perSecond).toList()),
                Figures.median(rounds.stream().map(Load::p99Millis).toList()),
                rounds.stream().mapToInt(Load::errors).sum());
    }

    private static boolean succeeds(Request request, int number) {
        try {
            return request.send(number);
        } catch (IOException noAnswer) {
            return false;
        }
    }
}
