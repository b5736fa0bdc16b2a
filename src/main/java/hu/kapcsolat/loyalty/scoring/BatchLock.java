package hu.kapcsolat.loyalty.scoring;

import hu.kapcsolat.platform.RefusalException;
import hu.kapcsolat.platform.database.SqlFailures;
import hu.kapcsolat.platform.database.TransactionRunner;
import java.util.function.Supplier;
import org.springframework.dao.DataAccessException;
import org.springframework.stereotype.Component;

/** Makes imports and closes take turns, across processes and machines. */
@Component
public class BatchLock {

    private final BatchLockRepository repository;
    private final TransactionRunner transactions;

    BatchLock(BatchLockRepository repository, TransactionRunner transactions) {
        this.repository = repository;
        this.transactions = transactions;
    }

    /** Does the work in a transaction, its own or the caller's, and holds the lock until that ends. */
    public <T> T withLock(Supplier<T> work) {
        return transactions.bulk(() -> {
            lock();
            return work.get();
        });
    }

    private void lock() {
        try {
            repository.lock();
        } catch (DataAccessException e) {
            if (SqlFailures.isLockTimeout(e)) {
                throw new RefusalException(
                        "Another import or close is still running. Try again when it has finished.", e);
            }
            throw e;
        }
    }
}
