package hu.kapcsolat.operations.backup;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;
import static org.awaitility.Awaitility.await;

import hu.kapcsolat.support.Feeds;
import hu.kapcsolat.support.Jar;
import hu.kapcsolat.support.PortalClient;
import hu.kapcsolat.support.TestFolders;
import java.net.InetAddress;
import java.net.Socket;
import java.net.URI;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.springframework.util.FileSystemUtils;

/**
 * Starts from backups that releases wrote of their made-up customers. Those files are never replaced: each later
 * version must migrate them and find them whole.
 */
class BackupIT {
    private static final Path RELEASE = Path.of("src/test/resources/releases/1").toAbsolutePath();
    private static final String PASSWORD = "customerId=100200301&password=52840";

    private final Jar jar = new Jar()
            .with("KAPCSOLAT_METRICS_TOKEN", "made-up")
            .with("SPRING_PROFILES_ACTIVE", "json-logs")
            .with("KAPCSOLAT_TRUSTED_PROXIES", "127\\.0\\.0\\.1");

    /** It kills the database under a running portal, so it runs with the other crash tests. */
    @Test
    @Tag("extended")
    void aReleasedBackupOpensOutlivesItsDatabaseAndIsBackedUpAgain() throws Exception {
        jar.ok("restore", RELEASE.resolve("backup.zip"));
        Path backup = TestFolders.fresh("backup").resolve("new.zip");
        try (Jar.Running portal = jar.start("serve")) {
            String address = portal.address();
            PortalClient anna = new PortalClient();
            anna.post(address + "/login", "customerId=100200301&password=11112");
            assertThat(anna.post(address + "/login", PASSWORD).headers().firstValue("Location"))
                    .hasValue("/login/code");
            assertThat(anna.get(address + "/actuator/prometheus").statusCode()).isEqualTo(401);
            assertThat(anna.send(HttpRequest.newBuilder(URI.create(address + "/actuator/prometheus"))
                                    .header("Authorization", "Bearer made-up"))
                            .body())
                    .contains(
                            "kapcsolat_last_closed_month 202611",
                            "kapcsolat_overdue_requests 1",
                            "kapcsolat_failed_sign_ins_total 1",
                            "kapcsolat_queued_mail");
            loseTheDatabase(anna, address);
            assertThat(portal.err())
                    .contains("\"message\":\"The database cannot be reached")
                    .doesNotContain("error occurred in scheduled task");
            jar.ok("backup", backup);
        }

        FileSystemUtils.deleteRecursively(jar.data());
        Path cut = Files.write(backup.resolveSibling("cut.zip"), Arrays.copyOf(Files.readAllBytes(backup), 20_000));
        assertThat(jar.run("restore", cut).err()).contains("Nothing was restored");
        jar.ok("restore", backup);
        try (Jar.Running portal = jar.start("serve")) {
            for (String export : List.of("members", "ledger", "penalties")) {
                assertThat(ReleaseIT.asReleased(export, jar.ok("export", export).out()))
                        .isEqualTo(Files.readString(RELEASE.resolve(export + ".csv")));
            }
            assertThat(jar.ok("export", "audit", "--customer", "100200301").out())
                    .startsWith(Files.readString(RELEASE.resolve("audit.csv")))
                    .contains("192.0.2.1");
            assertThat(new PortalClient()
                            .postAround(() -> beginToStop(portal), portal.address() + "/login", PASSWORD)
                            .statusCode())
                    .as("a sign-in under way at SIGTERM")
                    .isEqualTo(302);
        }
    }

    @Test
    void theSecondReleasesBackupKnowsWhatItWasFedAndIsWholeAfterAnotherBackup() throws Exception {
        Path second = RELEASE.resolveSibling("2");
        jar.ok("restore", second.resolve("backup.zip"));

        assertThat(jar.ok("import", second.resolve("offers.csv")).err()).contains("0 new, 0 changed, 3 unchanged");

        Path backup = TestFolders.fresh("backup").resolve("new.zip");
        jar.ok("backup", backup);
        FileSystemUtils.deleteRecursively(jar.data());
        jar.ok("restore", backup);

        assertThat(Feeds.withoutLastColumn(jar.ok("export", "members").out()))
                .isEqualTo(Files.readString(second.resolve("members.csv")));
        assertThat(jar.ok("export", "discounts", "--month", "2026-11").out())
                .isEqualTo(Files.readString(second.resolve("discounts.csv")));
    }

    /** Holding the lock keeps the portal from starting the server again. */
    private void loseTheDatabase(PortalClient anna, String address) throws Exception {
        PortalClient probe = new PortalClient();
        try (FileChannel control =
                FileChannel.open(jar.data().resolve("database/control.lock"), StandardOpenOption.WRITE)) {
            control.lock();
            jar.database().orElseThrow().destroyForcibly();
            await().until(() -> jar.database().isEmpty());
            HttpResponse<String> page = anna.get(address + "/login/code");
            assertThat(page.statusCode()).isEqualTo(503);
            assertThat(page.body()).contains("We will be right back");
            assertThat(List.of(
                            probe.get(address + "/actuator/health/liveness").statusCode(),
                            probe.get(address + "/actuator/health/readiness").statusCode()))
                    .containsExactly(200, 503);
            assertThat(probe.send(HttpRequest.newBuilder(URI.create(address + "/actuator/prometheus"))
                                    .header("Authorization", "Bearer made-up"))
                            .body())
                    .contains("kapcsolat_queued_mail NaN", "kapcsolat_failed_sign_ins_total 1");
        }
        await().until(() -> anna.get(address + "/login/code").statusCode() == 200);
    }

    private static void beginToStop(Jar.Running portal) {
        int port = URI.create(portal.address()).getPort();
        portal.process().destroy();
        await().untilAsserted(() ->
                assertThatIOException().isThrownBy(() -> new Socket(InetAddress.getLoopbackAddress(), port).close()));
    }
}
