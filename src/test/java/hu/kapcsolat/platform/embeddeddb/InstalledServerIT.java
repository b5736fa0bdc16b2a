package hu.kapcsolat.platform.embeddeddb;

import static org.assertj.core.api.Assertions.assertThat;

import hu.kapcsolat.support.Feeds;
import hu.kapcsolat.support.Jar;
import hu.kapcsolat.support.TestFolders;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Runs the jar on this machine's own {@code mariadbd}, which {@code bin/test --all} installs. */
@Tag("extended")
class InstalledServerIT {

    @Test
    void aNewFolderGetsTheInstalledServerAndNothingIsUnpacked() throws IOException {
        Path cache = TestFolders.fresh("cache");
        Jar jar = new Jar().with("XDG_CACHE_HOME", cache.toString());

        assertThat(serverThatClosesTheExample(jar)).endsWith("mariadbd").doesNotContain("kapcsolat");
        assertThat(cache).isEmptyDirectory();
    }

    @Test
    void withoutAnInstalledServerThePackedOneDoesTheSame() throws IOException {
        assertThat(serverThatClosesTheExample(new Jar().with("KAPCSOLAT_MARIADB_PATH", "")))
                .contains("kapcsolat/mariadb-");
    }

    private static String serverThatClosesTheExample(Jar jar) throws IOException {
        try (Jar.Running portal = jar.start("serve")) {
            assertThat(portal.address()).startsWith("http://");
            jar.ok("import", TestFolders.example("programme/feeds"));
            jar.ok("close", "2026-11");
            assertThat(Feeds.withoutLastColumn(jar.ok("export", "members").out())
                            .lines())
                    .containsExactlyInAnyOrderElementsOf(
                            Files.readAllLines(TestFolders.example("programme/members.csv")));
            return jar.database().orElseThrow().info().command().orElseThrow();
        }
    }

    @Test
    void aBuildWithoutAPackedServerRestoresAReleasesBackup() throws IOException {
        Path release = Path.of("src/test/resources/releases/3").toAbsolutePath();
        Jar jar = Jar.withoutPackedServer();

        jar.ok("restore", release.resolve("backup.zip"));

        assertThat(jar.ok("export", "ledger").out()).isEqualTo(Files.readString(release.resolve("ledger.csv")));
    }
}
