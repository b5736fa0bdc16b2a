package hu.kapcsolat.operations.cli;

import static java.util.Objects.requireNonNullElse;

import hu.kapcsolat.platform.RefusalException;
import hu.kapcsolat.platform.database.SqlFailures;
import java.sql.SQLException;
import java.time.format.DateTimeParseException;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.springframework.boot.web.server.PortInUseException;
import org.springframework.core.NestedExceptionUtils;
import org.springframework.transaction.TransactionSystemException;

/** Tells the operator what went wrong. Only a fault that nobody foresaw comes with a stack trace. */
final class FailureReporter {
    private FailureReporter() {}

    static int report(Exception failure) {
        if (Interruption.happened()) {
            return 1;
        }
        // A rollback that fails hides why it was needed.
        Throwable first = failure instanceof TransactionSystemException rollback
                ? requireNonNullElse(rollback.getApplicationException(), failure)
                : failure;
        Stream.iterate(first, Objects::nonNull, Throwable::getCause)
                .flatMap(cause -> explain(cause).stream())
                .findFirst()
                .ifPresentOrElse(ConsoleProgress.ERR::println, () -> first.printStackTrace(ConsoleProgress.ERR));
        return 1;
    }

    /** Names the property as the environment variable that sets it. */
    static String unreadableSetting(String property, String cause) {
        return "The setting " + property.toUpperCase(Locale.ROOT).replaceAll("[.-]", "_") + " cannot be read: " + cause;
    }

    private static Optional<String> explain(Throwable cause) {
        if (cause instanceof RefusalException) {
            return Optional.ofNullable(cause.getMessage());
        }
        if (cause instanceof PortInUseException taken) {
            return Optional.of(
                    "Port " + taken.getPort() + " is in use. Stop what is using it, or set SERVER_PORT to another.");
        }
        if (cause instanceof org.springframework.boot.context.properties.bind.BindException unreadable) {
            return Optional.of(unreadableSetting(
                    unreadable.getName().toString(), whyUnreadable(NestedExceptionUtils.getMostSpecificCause(cause))));
        }
        if (cause instanceof SQLException sql && SqlFailures.isUnreachable(sql)) {
            return Optional.of(
                    "The database cannot be reached: " + sql.getMessage()
                            + "\nFor an external one, check SPRING_DATASOURCE_URL, _USERNAME and _PASSWORD. It is safe to run the command again.");
        }
        if (cause instanceof SQLException && SqlFailures.isDiskFull(cause)) {
            return Optional.of("The database cannot write to its disk: " + cause.getMessage()
                    + "\nMake room there. It is safe to run the command again.");
        }
        return Optional.empty();
    }

    /** The JDK's own words for these two name no remedy. */
    private static String whyUnreadable(Throwable cause) {
        if (cause instanceof NumberFormatException) {
            return "it must be a plain number, without spaces or a unit.";
        }
        return cause instanceof DateTimeParseException
                ? "write a date as YYYY-MM-DD."
                : String.valueOf(cause.getMessage());
    }
}
