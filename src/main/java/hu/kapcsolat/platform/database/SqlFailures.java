package hu.kapcsolat.platform.database;

import java.sql.SQLException;
import java.sql.SQLNonTransientConnectionException;
import java.sql.SQLTransientConnectionException;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.springframework.core.NestedRuntimeException;
import org.springframework.dao.DataAccessException;
import org.springframework.transaction.TransactionSystemException;

/** Tells what kind of failure the database reported. */
public final class SqlFailures {
    private static final int LOCK_TIMEOUT = 1205;

    /** Deadlock, and "record has changed": the server rolled back, so running again is safe. */
    private static final Set<Integer> CONFLICTS = Set.of(1213, 1020);

    /** A database that is not ours, or not there. */
    private static final Set<Integer> WRONG_DATABASE = Set.of(1044, 1049);

    /** Connection faults, a refused sign-in, a failover in mid-transaction, and a connection that the server has killed. */
    private static final Pattern CONNECTION_STATES = Pattern.compile("08...|28...|25S03|70100");

    private SqlFailures() {}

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

    /** The server is away, or the settings that name it are wrong. */
    public static boolean isUnreachable(SQLException e) {
        return isOfTheConnection(e) || WRONG_DATABASE.contains(e.getErrorCode());
    }

    static boolean isConflict(NestedRuntimeException e) {
        return e.getMostSpecificCause() instanceof SQLException sql && CONFLICTS.contains(sql.getErrorCode());
    }

    /** The driver calls any state that it does not know transient, a trigger's refusal too. The pool's timeout may have none. */
    private static boolean isPassing(SQLException e) {
        return e instanceof SQLNonTransientConnectionException
                || e.getErrorCode() == LOCK_TIMEOUT
                || (e instanceof SQLTransientConnectionException && (e.getSQLState() == null || isOfTheConnection(e)));
    }

    private static boolean isOfTheConnection(SQLException e) {
        return CONNECTION_STATES.matcher(String.valueOf(e.getSQLState())).matches();
    }
}
