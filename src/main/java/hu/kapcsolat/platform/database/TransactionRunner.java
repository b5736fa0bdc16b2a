package hu.kapcsolat.platform.database;

import static java.util.Objects.requireNonNull;

import java.util.Optional;
import java.util.function.Supplier;
import org.springframework.dao.DataAccessException;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.stereotype.Component;
import org.springframework.transaction.PlatformTransactionManager;
import org.springframework.transaction.TransactionDefinition;
import org.springframework.transaction.TransactionException;
import org.springframework.transaction.support.TransactionCallback;
import org.springframework.transaction.support.TransactionSynchronization;
import org.springframework.transaction.support.TransactionSynchronizationManager;
import org.springframework.transaction.support.TransactionTemplate;

/**
 * Runs work in a transaction. A call inside a transaction joins it. A statement waits 5 seconds for a lock, unless it
 * is part of {@linkplain #bulk bulk work}.
 */
@Component
public class TransactionRunner {

    private static final int TRIES = 5;

    /** This is what application.yml gives every connection. */
    private static final int USUAL_LOCK_WAIT_SECONDS = 5;

    private static final int BULK_LOCK_WAIT_SECONDS = 50;

    private final TransactionTemplate template;
    private final TransactionTemplate withSavepoint;
    private final TransactionTemplate separate;
    private final JdbcTemplate jdbc;

    TransactionRunner(PlatformTransactionManager manager, JdbcTemplate jdbc) {
        this.template = new TransactionTemplate(manager);
        this.withSavepoint = new TransactionTemplate(manager);
        this.withSavepoint.setPropagationBehavior(TransactionDefinition.PROPAGATION_NESTED);
        this.separate = new TransactionTemplate(manager);
        this.separate.setPropagationBehavior(TransactionDefinition.PROPAGATION_REQUIRES_NEW);
        this.jdbc = jdbc;
    }

    /** Commits the work, running all of it again after a conflict. */
    public <T> T write(Supplier<T> work) {
        return retrying(status -> work.get());
    }

    public void run(Runnable work) {
        write(() -> {
            work.run();
            return true;
        });
    }

    /** Commits work that no visitor is waiting for, and that can therefore wait longer for its locks. */
    public <T> T bulk(Supplier<T> work) {
        return write(() -> {
            setLockWait(BULK_LOCK_WAIT_SECONDS);
            TransactionSynchronizationManager.registerSynchronization(new TransactionSynchronization() {
                @Override
                public void beforeCompletion() {
                    restoreLockWait();
                }
            });
            return work.get();
        });
    }

    /** Commits the work at once, whatever becomes of the caller's transaction. */
    public void aside(Runnable work) {
        separate.executeWithoutResult(status -> work.run());
    }

    /** Does bulk work and takes it back, for a dry run. */
    public <T> T rollingBack(Supplier<T> work) {
        return retrying(status -> {
            status.setRollbackOnly();
            return bulk(work);
        });
    }

    /**
     * Does a part of the caller's transaction. If the part fails by itself, it alone is taken back and its failure is
     * returned. Trouble with the database is thrown, because it is not that part's fault.
     */
    public Optional<RuntimeException> attempt(Runnable part) {
        try {
            withSavepoint.executeWithoutResult(status -> part.run());
            return Optional.empty();
        } catch (RuntimeException failure) {
            if (failure instanceof TransactionException
                    || SqlFailures.isUnavailable(failure)
                    || SqlFailures.isDiskFull(failure)
                    || (failure instanceof DataAccessException sql && SqlFailures.isConflict(sql))) {
                throw failure;
            }
            return Optional.of(failure);
        }
    }

    /** Reads the database as it stood at one moment, whatever commits meanwhile. */
    public <T> T snapshot(Supplier<T> work) {
        return requireNonNull(template.execute(status -> {
            if (status.isNewTransaction()) {
                // Spring would set the isolation and the read-only mode on the connection and set them back, in four
                // statements.
                jdbc.execute("SET TRANSACTION ISOLATION LEVEL REPEATABLE READ, READ ONLY");
            }
            return work.get();
        }));
    }

    /** Puts off what cannot be taken back until the caller's transaction has committed. */
    public static void afterCommit(Runnable work) {
        TransactionSynchronizationManager.registerSynchronization(new TransactionSynchronization() {
            @Override
            public void afterCommit() {
                work.run();
            }
        });
    }

    public void read(Runnable work) {
        snapshot(() -> {
            work.run();
            return true;
        });
    }

    private <T> T retrying(TransactionCallback<T> work) {
        boolean outermost = !TransactionSynchronizationManager.isActualTransactionActive();
        for (int tried = 1; ; tried++) {
            try {
                return requireNonNull(template.execute(work));
            } catch (DataAccessException | TransactionException e) {
                if (!outermost || tried == TRIES || !SqlFailures.isConflict(e)) {
                    throw e;
                }
            }
        }
    }

    private void restoreLockWait() {
        try {
            setLockWait(USUAL_LOCK_WAIT_SECONDS);
        } catch (DataAccessException lost) {
            // The connection is gone, and its setting with it. The commit or the rollback reports that.
        }
    }

    private void setLockWait(int seconds) {
        jdbc.execute("SET innodb_lock_wait_timeout = " + seconds);
    }
}
