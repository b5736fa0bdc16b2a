package hu.kapcsolat.loyalty.repair;

import static hu.kapcsolat.customer.directory.CustomerIds.toCustomerIds;
import static java.util.Objects.requireNonNull;

import hu.kapcsolat.customer.directory.CustomerId;
import hu.kapcsolat.customer.directory.CustomerIds;
import hu.kapcsolat.customer.directory.CustomerRepository;
import hu.kapcsolat.loyalty.ledger.RepairQueueRepository;
import hu.kapcsolat.loyalty.scoring.BatchLock;
import hu.kapcsolat.loyalty.scoring.ClosedMonthRepository;
import hu.kapcsolat.platform.Progress;
import hu.kapcsolat.platform.concurrent.WorkerPool;
import hu.kapcsolat.platform.database.TransactionRunner;
import hu.kapcsolat.platform.i18n.Phrase;
import java.util.List;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/**
 * Takes workers through the customers that await a replay, a chunk at a time. Each chunk is a transaction that also takes
 * its customers off the queue, so a run that is cut short leaves every account either repaired or waiting.
 */
@Component
class ReplayRunner {

    /** A chunk's whole history is held in memory, by each worker. */
    private static final int CHUNK_SIZE = 200;

    private final RepairQueueRepository queue;
    private final CustomerRepository customers;
    private final PointSharingFinder sharers;
    private final ClosedMonthRepository closedMonths;
    private final ChunkRepairer repairer;
    private final BatchLock batchLock;
    private final TransactionRunner transactions;

    ReplayRunner(
            RepairQueueRepository queue,
            CustomerRepository customers,
            PointSharingFinder sharers,
            ClosedMonthRepository closedMonths,
            ChunkRepairer repairer,
            BatchLock batchLock,
            TransactionRunner transactions) {
        this.queue = queue;
        this.customers = customers;
        this.sharers = sharers;
        this.closedMonths = closedMonths;
        this.repairer = repairer;
        this.batchLock = batchLock;
        this.transactions = transactions;
    }

    /** What becomes of each chunk's result: within its transaction, and once that has ended. */
    record Handling(boolean dryRun, Consumer<List<AccountDifference>> within, Consumer<List<AccountDifference>> after) {

        static final Handling TRIAL = new Handling(true, accounts -> {}, accounts -> {});
    }

    /** Returns the queue's chunks, each with all who have ever shared points with its customers, and nobody twice. */
    Supplier<CustomerIds> queued() {
        return new Cursor();
    }

    /** It stops if a close begins meanwhile, which then does the rest. */
    RepairSummary run(Supplier<CustomerIds> chunks, int workers, Handling handling, Progress progress) {
        AtomicInteger started = new AtomicInteger();
        ThreadLocal<Integer> number = ThreadLocal.withInitial(started::incrementAndGet);
        AtomicReference<RepairSummary> total = new AtomicReference<>(RepairSummary.NOTHING);
        WorkerPool.repeat(workers, () -> {
            CustomerIds chunk = chunks.get();
            if (chunk.isEmpty()) {
                return false;
            }
            Supplier<Optional<List<AccountDifference>>> work =
                    () -> batchLock.asWorker(number.get(), () -> replay(chunk, handling));
            Optional<List<AccountDifference>> done = handling.dryRun() ? transactions.rollingBack(work) : work.get();
            done.ifPresent(accounts -> {
                RepairSummary own = RepairSummary.of(chunk, accounts);
                synchronized (total) {
                    handling.after().accept(accounts);
                    progress.update(Phrase.of(
                            "repair.progress",
                            total.accumulateAndGet(own, RepairSummary::plus).customers()));
                }
            });
            return done.isPresent();
        });
        return requireNonNull(total.get());
    }

    /** Does one chunk in the caller's transaction, unless a month is half closed. */
    Optional<List<AccountDifference>> replay(CustomerIds chunk, Handling handling) {
        if (closedMonths.unfinished().isPresent()) {
            return Optional.empty();
        }
        List<AccountDifference> accounts =
                repairer.repair(customers.lockWidened(chunk, sharers::widenThroughHistory), closedMonths.terms());
        handling.within().accept(accounts);
        return Optional.of(accounts);
    }

    private final class Cursor implements Supplier<CustomerIds> {

        /** Those who were handed out with an earlier chunk, and are still ahead in the queue. */
        private final SortedSet<CustomerId> met = new TreeSet<>();

        private @Nullable CustomerId last;

        @Override
        public synchronized CustomerIds get() {
            CustomerIds next = queue.findAfter(last, CHUNK_SIZE);
            if (next.isEmpty()) {
                return next;
            }
            CustomerIds reached = sharers.widenThroughHistory(
                    next.stream().filter(id -> !met.contains(id)).collect(toCustomerIds()));
            last = next.last();
            met.addAll(reached.toList());
            met.headSet(last).clear();
            return reached.isEmpty() ? get() : reached;
        }
    }
}
