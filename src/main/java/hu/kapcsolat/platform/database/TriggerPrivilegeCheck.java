package hu.kapcsolat.platform.database;

import hu.kapcsolat.platform.RefusalException;
import java.sql.SQLException;
import java.sql.Statement;
import org.flywaydb.core.api.callback.Callback;
import org.flywaydb.core.api.callback.Context;
import org.flywaydb.core.api.callback.Event;
import org.springframework.stereotype.Component;

/** Refuses to migrate a database in which triggers cannot be made. MariaDB cannot undo a migration that fails halfway. */
@Component
class TriggerPrivilegeCheck implements Callback {
    private static final int NOT_TRUSTED = 1419;

    @Override
    public boolean supports(Event event, Context context) {
        return event == Event.BEFORE_EACH_MIGRATE;
    }

    @Override
    public boolean canHandleInTransaction(Event event, Context context) {
        return true;
    }

    @Override
    public void handle(Event event, Context context) {

        try (Statement sql = context.getConnection().createStatement()) {
            sql.execute("DROP TRIGGER IF EXISTS none_such");
        } catch (SQLException e) {
            throw new RefusalException(
                    e.getErrorCode() == NOT_TRUSTED
                            ? "This server does not let the portal make its triggers. Set log_bin_trust_function_creators = 1 on it, and run the command again."
                            : "The portal cannot make its triggers: " + e.getMessage(),
                    e);
        }
    }

    @Override
    public String getCallbackName() {
        return "trigger check";
    }
}
