package hu.kapcsolat.loyalty.closing;

import static java.util.Objects.requireNonNull;

import hu.kapcsolat.customer.directory.CustomerIds;
import hu.kapcsolat.customer.directory.CustomerRepository;
import hu.kapcsolat.loyalty.finance.FinanceService;
import hu.kapcsolat.loyalty.level.LevelRules;
import hu.kapcsolat.loyalty.scoring.BatchLock;
import hu.kapcsolat.loyalty.scoring.ClosedMonthRepository;
import hu.kapcsolat.loyalty.scoring.MonthTerms;
import hu.kapcsolat.platform.Progress;
import hu.kapcsolat.platform.concurrent.WorkerPool;
import hu.kapcsolat.platform.database.TransactionRunner;
import hu.kapcsolat.platform.i18n.Phrase;
import hu.kapcsolat.platform.time.MonthRange;
import java.time.YearMonth;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import org.springframework.stereotype.Component;

/**
 * Hands a month's chunks out to workers. A chunk is stored as pending when it is handed out, and that row is deleted in
 * the transaction that closes it. So any number of workers and processes can share a month, and one that dies leaves
 * its chunk to the next.
 */
@Component
class ChunkCoordinator {
    private final BatchLock batchLock;
    private final ClosedMonthRepository closedMonths;
    private final PendingChunkRepository pending;
    private final CustomerRepository customers;
    private final ChunkLocker locker;
    private final ChunkCloser closer;
    private final TransactionRunner transactions;
    private final FinanceService finance;

    ChunkCoordinator(
            BatchLock batchLock,
            ClosedMonthRepository closedMonths,
            PendingChunkRepository pending,
            CustomerRepository customers,
            ChunkLocker locker,
            ChunkCloser closer,
            TransactionRunner transactions,
            FinanceService finance) {
        this.batchLock = batchLock;
        this.closedMonths = closedMonths;
        this.pending = pending;
        this.customers = customers;
        this.locker = locker;
        this.closer = closer;
        this.transactions = transactions;
        this.finance = finance;
    }

    /** Returns what this call did, which is less than the month if another close has done some. */
    CloseSummary close(YearMonth month, int workers, Progress progress) {
        MonthTerms terms = requireNonNull(closedMonths.terms().get(month));
        LevelRules rules = new LevelRules(
                terms.levels(),
                closedMonths.finished().map(MonthRange::first).orElse(month),
                closedMonths.cutOver().orElse(null));

        long all = customers.count();
        AtomicReference<CloseSummary> summary = new AtomicReference<>(CloseSummary.NOTHING);
        AtomicLong done = new AtomicLong();
        Consumer<PendingChunk> work = chunk -> {
            CustomerIds ids = customers.between(chunk.firstId(), chunk.lastId());
            summary.accumulateAndGet(close(chunk, ids, terms, rules), CloseSummary::plus);
            progress.update(Phrase.of("close.progress", month.toString(), done.addAndGet(ids.size()), all));
        };
        WorkerPool.repeat(workers, () -> {
            Optional<PendingChunk> chunk = claimNextChunk(month);
            chunk.ifPresent(work);
            return chunk.isPresent();
        });
        // Every chunk has been handed out, so nothing can join this list.
        pending.of(month).forEach(work);
        // Until the month is finished no repair can run, so the statement shows it exactly as it was closed.
        finance.drawUpThrough(month);
        closedMonths.finish(month);
        return requireNonNull(summary.get());
    }

    private Optional<PendingChunk> claimNextChunk(YearMonth month) {
        return batchLock.withLock(() -> closedMonths
                .unfinished()
                .filter(close -> close.month().equals(month))
                .map(close -> customers.chunkAfter(close.handedOutThrough()))
                .filter(ids -> !ids.isEmpty())
                .map(ids -> {
                    PendingChunk chunk = new PendingChunk(month, ids.first(), ids.last());
                    pending.add(chunk);
                    closedMonths.advance(month, chunk.lastId());
                    return chunk;
                }));
    }

    private CloseSummary close(PendingChunk chunk, CustomerIds ids, MonthTerms terms, LevelRules rules) {
        return transactions.bulk(() -> pending.take(chunk)
                ? closer.close(locker.lock(ids, chunk.month()), chunk.month(), terms, rules)
                : CloseSummary.NOTHING);
    }
}
