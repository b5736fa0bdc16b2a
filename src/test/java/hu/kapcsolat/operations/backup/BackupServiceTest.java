package hu.kapcsolat.operations.backup;

import static hu.kapcsolat.support.Threads.atOnce;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import hu.kapcsolat.platform.RefusalException;
import hu.kapcsolat.platform.embeddeddb.EmbeddedDatabase;
import hu.kapcsolat.platform.settings.Settings;
import hu.kapcsolat.support.TestFolders;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.ResultSet;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.Callable;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.springframework.mock.env.MockEnvironment;

/** Commands that overlap, as when a scheduler starts one twice or a service manager brings the portal back too early. */
@Tag("database")
class BackupServiceTest {
    private final Path folder = TestFolders.fresh("overlap");

    @Test
    void ofTwoAtOnceOneIsRefusedAndAnEarlyStartFindsTheRestoredDatabase() throws Exception {
        Path source = folder.resolve("source");
        Path target = folder.resolve("target");
        Path backup = folder.resolve("backup.zip");
        try (EmbeddedDatabase server = EmbeddedDatabase.open(source);
                Connection database = server.connect()) {
            database.createStatement().execute("CREATE TABLE kept (word TEXT) SELECT 'whole' AS word");
        }

        assertThat(atOnce(Collections.nCopies(2, outcomeOf(() -> in(source).backUp(backup)))))
                .containsExactlyInAnyOrder("done", backup + " exists already. Name a new file.");

        Callable<String> restore = outcomeOf(() -> in(target).restore(backup));
        assertThat(atOnce(List.of(restore, restore, () -> readDuringARestore(target))))
                .contains("done", "whole")
                .anyMatch(outcome -> outcome.contains("has a database already"));
    }

    private static String readDuringARestore(Path data) throws Exception {
        await().pollInterval(Duration.ofMillis(10))
                .atMost(Duration.ofMinutes(1))
                .until(() -> Files.exists(data.resolve("restoring")) || EmbeddedDatabase.existsIn(data));
        try (EmbeddedDatabase server = EmbeddedDatabase.open(data);
                Connection database = server.connect();
                ResultSet row = database.createStatement().executeQuery("SELECT word FROM kept")) {
            row.next();
            return row.getString(1);
        }
    }

    private static BackupService in(Path data) {
        return new BackupService(new Settings(data, null, null, null), "", new MockEnvironment());
    }

    private static Callable<String> outcomeOf(Runnable command) {
        return () -> {
            try {
                command.run();
                return "done";
            } catch (RefusalException refusal) {
                return refusal.getMessage();
            }
        };
    }
}
