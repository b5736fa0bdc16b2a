package hu.kapcsolat.operations.cli;

import hu.kapcsolat.platform.embeddeddb.EmbeddedDatabase;
import java.nio.file.Path;
import org.flywaydb.core.api.callback.Callback;
import org.flywaydb.core.api.callback.Context;
import org.flywaydb.core.api.callback.Event;
import org.springframework.core.env.Environment;

/** Says so when a command starts an empty database, because a mistyped setting would otherwise look like lost data. */
final class NewDatabaseNotice implements Callback {
    private final Environment environment;

    NewDatabaseNotice(Environment environment) {
        this.environment = environment;
    }

    @Override
    public boolean supports(Event event, Context context) {
        return event == Event.AFTER_EACH_MIGRATE;
    }

    @Override
    public boolean canHandleInTransaction(Event event, Context context) {
        return true;
    }

    @Override
    public void handle(Event event, Context context) {
        if (context.getMigrationInfo().getVersion().getVersion().equals("1")) {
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
        return "new database notice";
    }
}
