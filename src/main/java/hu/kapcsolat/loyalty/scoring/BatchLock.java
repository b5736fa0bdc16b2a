package hu.kapcsolat.loyalty.scoring;

import hu.kapcsolat.platform.RefusalException;
import hu.kapcsolat.platform.database.SqlFailures;
import hu.kapcsolat.platform.database.TransactionRunner;
import hu.kapcsolat.platform.i18n.Phrase;
import java.util.function.Supplier;
import org.springframework.dao.DataAccessException;
import org.springframework.stereotype.Component;

/** Makes imports, closes and repairs take turns, across processes and machines. */
@Component
public class BatchLock {

    private final BatchLockRepository repository;
    private final ClosedMonthRepository closedMonths;
    private final TransactionRunner transactions;

    BatchLock(BatchLockRepository repository, ClosedMonthRepository closedMonths, TransactionRunner transactions) {
        this.closedMonths = closedMonths;
        this.repository = repository;
        this.transactions = transactions;
    }

    /** Does the work in a transaction, its own or the caller's, and holds the lock until that ends. */
    public <T> T withLock(Supplier<T> work) {
        return holding(repository::lock, work);
    }

    /** Does the same, but refuses while a month is half closed. */
    public <T> T betweenCloses(Supplier<T> work) {
        return withLock(() -> {
            refuseIfHalfClosed();
            return work.get();
        });
    }

    /** Keeps imports and closes out, but not the work that is done under another number, from 1 to 8. */
    public <T> T asWorker(int number, Supplier<T> work) {
        return holding(() -> repository.lock(number), work);
    }

    public void refuseIfHalfClosed() {
        closedMonths.unfinished().ifPresent(close -> {
            throw new RefusalException(
                    Phrase.of("batch.unfinished", close.month().toString()));
        });
    }

    private <T> T holding(Runnable locking, Supplier<T> work) {
        return transactions.bulk(() -> {
            lock(locking);
            return work.get();
        });
    }

    private static void lock(Runnable locking) {
        try {
            locking.run();
        } catch (DataAccessException e) {
            if (SqlFailures.isLockTimeout(e)) {
                throw new RefusalException(Phrase.of("batch.busy"), e);
            }
            throw e;
        }
    }
}
