package hu.kapcsolat.platform.database;

import static java.util.Objects.requireNonNull;

import java.util.function.Supplier;
import org.springframework.dao.DataAccessException;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.stereotype.Component;
import org.springframework.transaction.PlatformTransactionManager;
import org.springframework.transaction.TransactionException;
import org.springframework.transaction.support.TransactionSynchronizationManager;
import org.springframework.transaction.support.TransactionTemplate;

/** Runs work in a transaction. A call inside a transaction joins it. */
@Component
public class TransactionRunner {
    private static final int TRIES = 5;

    private final TransactionTemplate template;
    private final JdbcTemplate jdbc;

    TransactionRunner(PlatformTransactionManager manager, JdbcTemplate jdbc) {
        this.template = new TransactionTemplate(manager);
        this.jdbc = jdbc;
    }

    /** Commits the work, running all of it again after a conflict. */
    public <T> T write(Supplier<T> work) {
        boolean outermost = !TransactionSynchronizationManager.isActualTransactionActive();
        for (int tried = 1; ; tried++) {
            try {
                return requireNonNull(template.execute(status -> work.get()));
            } catch (DataAccessException | TransactionException e) {
                if (!outermost || tried == TRIES || !SqlFailures.isConflict(e)) {
                    throw e;
                }
            }
        }
    }

    public void run(Runnable work) {
        write(() -> {
            work.run();
            return true;
        });
    }

    /** Does the work and takes it back. */
    public void runAndRollBack(Runnable work) {
        template.executeWithoutResult(status -> {
            status.setRollbackOnly();
            work.run();
        });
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

    public void read(Runnable work) {
        snapshot(() -> {
            work.run();
            return true;
        });
    }
}
