package hu.kapcsolat.platform.embeddeddb;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import hu.kapcsolat.platform.RefusalException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Shell scripts stand in for the servers of other machines. */
class ServerLocatorTest {

    private static final String MISSING_LIBRARY = "echo 'dyld: Library not loaded: libpcre2-8.0.dylib' >&2; exit 134";

    @TempDir
    Path root;

    @ParameterizedTest
    @ValueSource(
            strings = {
                "share/mariadb_system_tables.sql",
                "share/mysql/mariadb_system_tables.sql",
                "share/mysql/mysql_system_tables.sql",
                "share/mariadb/mariadb_system_tables.sql"
            })
    void findsTheSystemTablesWhereEachPlatformKeepsThem(String sql) throws Exception {
        Path packed = server("packed", version("11.4.5"), sql);

        assertThat(locator(packed, List.of())
                        .find(ServerLocator.OLDEST_SUPPORTED)
                        .systemTables())
                .isEqualTo(root.toRealPath().resolve("packed").resolve(sql));
    }

    @Test
    void takesThePackedServerOnlyIfNoInstalledOneCanOpenTheFolder() throws Exception {
        Path packed = server("packed", version("11.4.5"), "share/mariadb_system_tables.sql");
        Path installed = server("installed", version("10.11.6"), "share/mysql/mysql_system_tables.sql");
        Path outdated = server("outdated", version("10.6.22"), "share/mysql/mysql_system_tables.sql");
        Path confined = server(
                "confined",
                "echo \"Could not open required defaults file: $1\"; exit 1",
                "share/mariadb_system_tables.sql");
        ServerLocator withInstalled = locator(packed, List.of(installed.getParent()));

        assertThat(withInstalled.find(ServerLocator.OLDEST_SUPPORTED).program()).isEqualTo(installed);
        assertThat(withInstalled.find(new ServerVersion(11, 4)).program()).isEqualTo(packed);
        assertThat(locator(packed, List.of(outdated.getParent(), confined.getParent()))
                        .find(ServerLocator.OLDEST_SUPPORTED)
                        .program())
                .isEqualTo(packed);
    }

    @ParameterizedTest
    @CsvSource({
        "brew, brew install mariadb",
        "apt-get, sudo apt-get install mariadb-server",
        "dnf, sudo dnf install mariadb-server"
    })
    void withoutAnyItNamesTheCauseAndTheCommandThatInstallsOne(String manager, String command) throws Exception {
        Path broken = server("broken", MISSING_LIBRARY, "share/mariadb_system_tables.sql");
        ServerLocator locator = locator(
                broken,
                List.of(script(root.resolve("tools").resolve(manager), "").getParent()));

        assertThatThrownBy(() -> locator.find(ServerLocator.OLDEST_SUPPORTED))
                .isInstanceOf(RefusalException.class)
                .hasMessageContainingAll("Library not loaded: libpcre2", "Install one with: " + command + "\n");
    }

    @Test
    void aServerWithoutItsSqlFilesIsNamedAsSuch() throws Exception {
        ServerLocator locator = locator(server("packed", version("11.4.5"), "share/other.sql"), List.of());

        assertThatThrownBy(() -> locator.find(ServerLocator.OLDEST_SUPPORTED))
                .hasMessageContaining("there is no mariadb_system_tables.sql under");
    }

    @Test
    void anOlderServerNeverOpensANewerDataFolder() throws Exception {
        ServerLocator locator = locator(
                null,
                List.of(server("installed", version("10.11.6"), "share/mysql/mysql_system_tables.sql")
                        .getParent()));

        assertThat(locator.find(new ServerVersion(10, 11)).version()).hasToString("10.11");
        assertThatThrownBy(() -> locator.find(new ServerVersion(11, 4)))
                .hasMessageContainingAll(
                        "no packed server", "is MariaDB 10.11, and this data folder needs 11.4 or later");
    }

    private ServerLocator locator(Path packed, List<Path> searchPath) {
        return new ServerLocator(root, () -> Optional.ofNullable(packed), searchPath);
    }

    private static String version(String number) {
        return "echo 'mariadbd  Ver " + number + "-MariaDB for osx10.20 on arm64'";
    }

    private Path server(String name, String body, String sqlFile) throws IOException {
        Path sql = root.resolve(name).resolve(sqlFile);
        Files.createDirectories(sql.getParent());
        Files.createFile(sql);
        return script(root.resolve(name).resolve("bin/mariadbd"), body);
    }

    private static Path script(Path file, String body) throws IOException {
        Files.createDirectories(file.getParent());
        Files.writeString(file, "#!/bin/sh\n" + body + "\n");
        return Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rwx------"));
    }
}
