package hu.kapcsolat.platform.job;

import hu.kapcsolat.platform.database.TransactionRunner;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.stereotype.Component;

/** Keeps one item with bad data from stopping background work for all those after it. */
@Component
public class FailureIsolator {

    private static final Logger LOG = LoggerFactory.getLogger(FailureIsolator.class);

    private final TransactionRunner transactions;
    private final AtomicLong skipped = new AtomicLong();

    FailureIsolator(TransactionRunner transactions) {
        this.transactions = transactions;
    }

    /**
     * Works on the items together, in the caller's transaction. If that fails, it is taken back and each half is tried
     * by itself, down to single items. Those that still fail are logged, counted and returned.
     */
    public <T> List<T> process(String task, List<T> items, Consumer<List<T>> work) {
        Optional<RuntimeException> failure = transactions.attempt(() -> work.accept(items));
        if (failure.isEmpty()) {
            return List.of();
        }
        if (items.size() == 1) {
            LOG.error("{} skipped {}, which failed.", task, items.get(0), failure.get());
            skipped.incrementAndGet();
            return items;
        }
        int half = items.size() / 2;
        return Stream.concat(
                        process(task, items.subList(0, half), work).stream(),
                        process(task, items.subList(half, items.size()), work).stream())
                .toList();
    }

    /** Returns how many items this node has skipped since it started. */
    public long skippedCount() {
        return skipped.get();
    }
}
