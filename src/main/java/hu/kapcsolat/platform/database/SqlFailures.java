package hu.kapcsolat.platform.database;

import java.sql.SQLException;
import java.sql.SQLNonTransientConnectionException;
import java.sql.SQLTransientConnectionException;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.springframework.core.NestedExceptionUtils;
import org.springframework.core.NestedRuntimeException;
import org.springframework.dao.DataAccessException;
import org.springframework.transaction.TransactionSystemException;

/** Tells what kind of failure the database reported. */
public final class SqlFailures {
    private static final int LOCK_TIMEOUT = 1205;

    /** These mean a deadlock and "record has changed". The server has rolled back, so running again is safe. */
    private static final Set<Integer> CONFLICTS = Set.of(1213, 1020);

    /** These mean that a file, a table or a temporary file could not be written. */
    private static final Set<Integer> DISK_FULL = Set.of(3, 1004, 1005, 1021, 1026, 1030, 1114);

    /** These mean that the database is not ours, or not there. */
    private static final Set<Integer> WRONG_DATABASE = Set.of(1044, 1049);

    /**
     * These mean a connection fault, a refused sign-in, a failover in mid-transaction, or a connection that the server
     * has killed.
     */
    private static final Pattern CONNECTION_STATES = Pattern.compile("08...|28...|25S03|70100");

    /** Once a connection has failed, the pool answers each further use of it with these words and no state. */
    private static final String POOL_CLOSED_IT = "Connection is closed";

    private SqlFailures() {}

    public static boolean isLockTimeout(DataAccessException e) {
        return e.getMostSpecificCause() instanceof SQLException sql && sql.getErrorCode() == LOCK_TIMEOUT;
    }

    /** Whether the connection was lost, or no connection or lock could be had in time. Trying again later will help. */
    public static boolean isUnavailable(Throwable failure) {
        return Stream.iterate(failure, Objects::nonNull, Throwable::getCause)
                .anyMatch(cause -> (cause instanceof SQLException sql && isTransient(sql))
                        || (cause instanceof TransactionSystemException rollback
                                && rollback.getApplicationException() != null
                                && isUnavailable(rollback.getApplicationException())));
    }

    public static boolean isDiskFull(Throwable failure) {
        return NestedExceptionUtils.getMostSpecificCause(failure) instanceof SQLException sql
                && DISK_FULL.contains(sql.getErrorCode());
    }

    /** Whether the server is away, or the settings that name it are wrong. */
    public static boolean isUnreachable(SQLException e) {
        return isConnectionFailure(e) || WRONG_DATABASE.contains(e.getErrorCode());
    }

    static boolean isConflict(NestedRuntimeException e) {
        // A conflict also undoes any savepoint, so rolling back to that fails in its turn and hides the conflict.
        if (e instanceof TransactionSystemException rollback
                && rollback.getApplicationException() instanceof NestedRuntimeException first) {
            return isConflict(first);
        }
        return e.getMostSpecificCause() instanceof SQLException sql && CONFLICTS.contains(sql.getErrorCode());
    }

    /**
     * The driver calls every state that it does not know transient, even a trigger's refusal, so the state is checked
     * here. The pool's own timeout may have no state.
     */
    private static boolean isTransient(SQLException e) {
        return e instanceof SQLNonTransientConnectionException
                || e.getErrorCode() == LOCK_TIMEOUT
                || POOL_CLOSED_IT.equals(e.getMessage())
                || isConnectionFailure(e)
                || (e instanceof SQLTransientConnectionException && e.getSQLState() == null);
    }

    private static boolean isConnectionFailure(SQLException e) {
        return CONNECTION_STATES.matcher(String.valueOf(e.getSQLState())).matches();
    }
}
