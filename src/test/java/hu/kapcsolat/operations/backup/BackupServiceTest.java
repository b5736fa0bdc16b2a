package hu.kapcsolat.operations.backup;

import static hu.kapcsolat.support.Threads.atOnce;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import hu.kapcsolat.platform.RefusalException;
import hu.kapcsolat.platform.embeddeddb.EmbeddedDatabase;
import hu.kapcsolat.platform.settings.Settings;
import hu.kapcsolat.support.Fixtures;
import hu.kapcsolat.support.TestFolders;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.Callable;
import javax.sql.DataSource;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.jdbc.datasource.DriverManagerDataSource;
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
        try (EmbeddedDatabase server = EmbeddedDatabase.open(source)) {
            migrated(server)
                    .sql("CREATE TABLE kept (word TEXT) SELECT 'whole' AS word")
                    .update();
        }

        assertThat(atOnce(Collections.nCopies(2, outcomeOf(() -> in(source).backUp(backup)))))
                .containsExactlyInAnyOrder("done", backup + " exists already. Name a new file.");

        Callable<String> restore = outcomeOf(() -> in(target).restore(backup));
        assertThat(atOnce(List.of(restore, restore, () -> readDuringARestore(target))))
                .contains("done", "whole")
                .anyMatch(outcome -> outcome.contains("has a database already"));
    }

    @Test
    void anExternalDatabaseIsBackedUpAndRestoredWholeOrNotAtAllAndOnlyIfItIsEmpty() throws Exception {
        Path backup = folder.resolve("external.zip");
        try (EmbeddedDatabase server = EmbeddedDatabase.open(folder.resolve("server"))) {
            JdbcClient jdbc = migrated(server);
            jdbc.sql(
                            "INSERT INTO staff (login, name, role, hash, disabled) VALUES ('kata', 'Made-up Kata', 'agent', 'hash', TRUE)")
                    .update();
            jdbc.sql(
                            "INSERT INTO session (id_hash, began_at, touched_at, address, browser, attributes) VALUES ('s', NOW(), NOW(), '', '', '')")
                    .update();
            jdbc.sql(
                            "SET STATEMENT foreign_key_checks = 0 FOR INSERT INTO mailed_code (customer_id, digest, expires_at) VALUES ('100000001', 'd', NOW())")
                    .update();
            BackupService external = new BackupService(
                    new Settings(folder.resolve("node"), null, null, null, null, null, List.of()),
                    "",
                    new MockEnvironment()
                            .withProperty("spring.datasource.url", server.getJdbcUrl())
                            .withProperty("spring.datasource.username", server.getUsername())
                            .withProperty("spring.datasource.password", server.getPassword()),
                    List.of(Fixtures.upgradeSettings()));
            external.backUp(backup);
            assertThatThrownBy(() -> external.restore(backup)).hasMessageContaining("has tables already");
            new RestoreRepository(dataSource(server)).dropEverything();
            byte[] whole = Files.readAllBytes(backup);
            Path cut = Files.write(folder.resolve("cut.zip"), Arrays.copyOf(whole, whole.length / 2));

            assertThatThrownBy(() -> external.restore(cut)).hasMessageContaining("Nothing was restored");
            external.restore(backup);

            assertThat(migrated(server)
                            .sql("SELECT login FROM staff WHERE disabled")
                            .query(String.class)
                            .list())
                    .containsExactly("kata");
            assertThat(jdbc.sql("SELECT id_hash FROM session UNION SELECT digest FROM mailed_code")
                            .query(String.class)
                            .list())
                    .as("sign-ins and codes")
                    .isEmpty();
        }
    }

    private static String readDuringARestore(Path data) throws Exception {
        await().pollInterval(Duration.ofMillis(10))
                .until(() -> Files.exists(data.resolve("restoring")) || EmbeddedDatabase.existsIn(data));
        try (EmbeddedDatabase server = EmbeddedDatabase.open(data)) {
            return JdbcClient.create(dataSource(server))
                    .sql("SELECT word FROM kept")
                    .query(String.class)
                    .single();
        }
    }

    private static DataSource dataSource(EmbeddedDatabase server) {
        return new DriverManagerDataSource(server.getJdbcUrl(), server.getUsername(), server.getPassword());
    }

    private static JdbcClient migrated(EmbeddedDatabase server) {
        Fixtures.migrations().dataSource(dataSource(server)).load().migrate();
        return JdbcClient.create(dataSource(server));
    }

    private static BackupService in(Path data) {
        return new BackupService(
                new Settings(data, null, null, null, null, null, List.of()),
                "",
                new MockEnvironment(),
                List.of(Fixtures.upgradeSettings()));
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
