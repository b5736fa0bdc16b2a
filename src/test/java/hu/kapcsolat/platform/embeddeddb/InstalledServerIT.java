package hu.kapcsolat.platform.embeddeddb;

import static org.assertj.core.api.Assertions.assertThat;

import hu.kapcsolat.support.Jar;
import hu.kapcsolat.support.TestFolders;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Runs the jar on this machine's own {@code mariadbd}, which {@code bin/test --all} installs. */
@Tag("extended")
class InstalledServerIT {

    @Test
    void aPackedServerThatLacksALibraryGivesWayToTheInstalledOne() throws IOException {
        Path cache = TestFolders.fresh("cache");
        for (String system : List.of("linux", "osx")) {
            Path program = Files.createDirectories(cache.resolve("kapcsolat/mariadb-11.4.5-" + system + "/bin"))
                    .resolve("mariadbd");
            Files.writeString(
                    program, "#!/bin/sh\necho 'error while loading shared libraries: libssl.so.3' >&2\nexit 127\n");
            Files.setPosixFilePermissions(program, PosixFilePermissions.fromString("rwx------"));
        }
        Jar jar = new Jar().with("XDG_CACHE_HOME", cache.toString());

        try (Jar.Running portal = jar.start("serve")) {
            assertThat(portal.address()).startsWith("http://");
            assertThat(jar.database().orElseThrow().info().command().orElseThrow())
                    .endsWith("mariadbd")
                    .doesNotContain("kapcsolat");
            jar.ok("import", TestFolders.example("programme/feeds"));
            jar.ok("close", "2026-11");
            assertThat(jar.ok("export", "members").out().lines())
                    .containsExactlyInAnyOrderElementsOf(
                            Files.readAllLines(TestFolders.example("programme/members.csv")));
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
