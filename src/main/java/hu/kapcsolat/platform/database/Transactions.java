package hu.kapcsolat.platform.database;

import static java.util.Objects.requireNonNull;

import java.sql.SQLException;
import java.sql.SQLNonTransientConnectionException;
import java.sql.SQLTransientConnectionException;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.springframework.core.NestedRuntimeException;
import org.springframework.dao.DataAccessException;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.stereotype.Component;
import org.springframework.transaction.PlatformTransactionManager;
import org.springframework.transaction.TransactionException;
import org.springframework.transaction.TransactionSystemException;
import org.springframework.transaction.support.TransactionSynchronizationManager;
import org.springframework.transaction.support.TransactionTemplate;

/** Transaction boundaries. A call inside a transaction joins it. */
@Component
public class Transactions {
    private static final int TRIES = 5;
    private static final int LOCK_TIMEOUT = 1205;

    /** Deadlock, and "record has changed": the server rolled back, so running again is safe. */
    private static final Set<Integer> CONFLICTS = Set.of(1213, 1020);

    /** Connection faults, a refused sign-in, a failover in mid-transaction, and a connection that the server has killed. */
    private static final Pattern PASSING_STATES = Pattern.compile("08...|28...|25S03|70100");

    private final TransactionTemplate template;
    private final JdbcTemplate jdbc;

    Transactions(PlatformTransactionManager manager, JdbcTemplate jdbc) {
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
                if (!outermost || tried == TRIES || !isConflict(e)) {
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
    public void rehearse(Runnable work) {
        template.executeWithoutResult(status -> {
            status.setRollbackOnly();
            work.run();
        });
    }

    /** Reads the database as it stood at one moment, whatever commits meanwhile. */
    public <T> T snapshot(Supplier<T> work) {
        return requireNonNull(template.execute(status -> {
            if (status.isNewTransaction()) {
                // Spring would set both on the connection and set them back, in four statements.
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

    public static boolean isLockTimeout(DataAccessException e) {
        return e.getMostSpecificCause() instanceof SQLException sql && sql.getErrorCode() == LOCK_TIMEOUT;
    }

    /** A lost connection, or no connection or lock to be had in time. Trying again later will help. */
    public static boolean isUnavailable(Throwable failure) {
        return Stream.iterate(failure, Objects::nonNull, Throwable::getCause)
                .anyMatch(cause -> (cause instanceof SQLException sql && isPassing(sql))
                        || (cause instanceof TransactionSystemException rollback
                                && rollback.getApplicationException() != null
                                && isUnavailable(rollback.getApplicationException())));
    }

    /** The driver calls any state that it does not know transient, a trigger's refusal too. The pool's timeout may have none. */
    private static boolean isPassing(SQLException e) {
        return e instanceof SQLNonTransientConnectionException
                || e.getErrorCode() == LOCK_TIMEOUT
                || (e instanceof SQLTransientConnectionException
                        && (e.getSQLState() == null
                                || PASSING_STATES.matcher(e.getSQLState()).matches()));
    }

    private static boolean isConflict(NestedRuntimeException e) {
        return e.getMostSpecificCause() instanceof SQLException sql && CONFLICTS.contains(sql.getErrorCode());
    }
}
