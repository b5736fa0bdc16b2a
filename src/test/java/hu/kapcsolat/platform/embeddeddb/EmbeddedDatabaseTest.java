package hu.kapcsolat.platform.embeddeddb;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import hu.kapcsolat.support.TestFolders;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.sql.Connection;
import java.sql.DriverManager;
import java.util.concurrent.FutureTask;
import org.junit.jupiter.api.Test;

class EmbeddedDatabaseTest {
    private final Path data = TestFolders.fresh("embedded");

    @Test
    void aKilledServerComesBackOnItsPortThoughThatIsStillTakenAtFirst() throws Exception {
        try (EmbeddedDatabase database = EmbeddedDatabase.open(data)) {
            ProcessHandle server = ProcessHandle.of(number("process")).orElseThrow();
            server.destroyForcibly();
            server.onExit().join();
            FutureTask<Boolean> revival = new FutureTask<>(() -> {
                database.revive();
                return true;
            });
            Thread reviver = new Thread(revival);

            try (ServerSocket squatter = new ServerSocket(number("port"), 1, InetAddress.getLoopbackAddress())) {
                reviver.start();
                await().until(() -> reviver.getState() == Thread.State.TIMED_WAITING);
                assertThat(number("port")).isEqualTo(squatter.getLocalPort());
            }

            assertThat(revival.get()).isTrue();
            try (Connection connection = DriverManager.getConnection(
                    database.getJdbcUrl(), database.getUsername(), database.getPassword())) {
                assertThat(connection.isValid(0)).isTrue();
            }
        }
    }

    private int number(String file) throws IOException {
        return Integer.parseInt(Files.readString(EmbeddedDatabase.folderIn(data).resolve(file)));
    }

    @Test
    void theLogOfAnEarlierRunOutlivesTheNextStart() throws Exception {
        Path log = EmbeddedDatabase.folderIn(data).resolve("server.log");
        EmbeddedDatabase.open(data).close();
        Files.writeString(log, "The cause of a crash\n", StandardOpenOption.APPEND);

        EmbeddedDatabase.open(data).close();

        assertThat(log).content().containsSubsequence("The cause of a crash", "ready for connections");
    }

    @Test
    void theNextCommandStopsTheServerOfAKilledRestoreAndSaysWhatHappened() throws Exception {
        Path aside = EmbeddedDatabase.folderIn(EmbeddedDatabase.restoringIn(data));
        new ServerProcess(Files.createDirectories(aside).toRealPath()).ensureRunning(false);
        ProcessHandle abandoned = ProcessHandle.of(Long.parseLong(Files.readString(aside.resolve("process"))))
                .orElseThrow();

        assertThatThrownBy(() -> EmbeddedDatabase.open(data)).hasMessageContaining("did not finish");
        assertThatThrownBy(() -> EmbeddedDatabase.requireIn(data)).hasMessageContaining("did not finish");

        await().until(() -> !abandoned.isAlive());
        assertThat(EmbeddedDatabase.existsIn(data)).isFalse();
    }
}
