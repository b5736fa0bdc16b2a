package hu.kapcsolat.operations.cli;

import hu.kapcsolat.platform.embeddeddb.EmbeddedDatabase;
import java.nio.file.Path;
import org.flywaydb.core.api.callback.Callback;
import org.flywaydb.core.api.callback.Context;
import org.flywaydb.core.api.callback.Event;
import org.springframework.core.env.Environment;

/**
 * Says so when a command starts an empty database, because a mistyped setting would otherwise look like lost data, and
 * when it upgrades one, which can take a while.
 */
final class MigrationNotice implements Callback {
    private final Environment environment;
    private boolean told;

    MigrationNotice(Environment environment) {
        this.environment = environment;
    }

    @Override
    public boolean supports(Event event, Context context) {
        return event == Event.BEFORE_EACH_MIGRATE || event == Event.AFTER_EACH_MIGRATE;
    }

    @Override
    public boolean canHandleInTransaction(Event event, Context context) {
        return true;
    }

    @Override
    public void handle(Event event, Context context) {
        int version = Integer.parseInt(context.getMigrationInfo().getVersion().getVersion());
        if (version > 1 && !told) {
            told = true;
            ConsoleProgress.ERR.println("Upgrading the database from schema version " + (version - 1)
                    + ". Let this finish: on a large base it takes minutes.");
        } else if (version == 1 && event == Event.AFTER_EACH_MIGRATE) {
            told = true;
            ConsoleProgress.ERR.println(
                    EmbeddedDatabase.isChosenIn(environment)
                            ? "Created a new, empty database in "
                                    + Path.of(environment.getRequiredProperty("kapcsolat.data"))
                                            .toAbsolutePath() + ". If you meant another, set KAPCSOLAT_DATA."
                            : "Set up a new, empty database. If you meant another, check SPRING_DATASOURCE_URL.");
        }
    }

    @Override
    public String getCallbackName() {
        return "migration notice";
    }
}
