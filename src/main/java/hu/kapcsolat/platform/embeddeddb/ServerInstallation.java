package hu.kapcsolat.platform.embeddeddb;

import static java.nio.charset.StandardCharsets.UTF_8;

import hu.kapcsolat.platform.PrivateFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/**
 * A MariaDB server that runs on this machine, packed or installed.
 * @param home the folder above the program's own
 * @param systemTables the SQL that makes a new server's system tables
 */
record ServerInstallation(Path program, Path home, Path systemTables, ServerVersion version) {

    /** Linux archives use the first; Homebrew and Debian 12 the second; later Debian and Fedora the third. */
    private static final List<String> SQL_FOLDERS = List.of("share", "share/mysql", "share/mariadb");

    /** The file was renamed in MariaDB 11. */
    private static final List<String> SQL_FILES = List.of("mariadb_system_tables.sql", "mysql_system_tables.sql");

    /**
     * Runs the program once, to see that it starts and may read the folder. A system's security profile can keep its server
     * out of all folders but its own. The exception's message says why it cannot be used.
     */
    static ServerInstallation inspect(Path program, Path folder) throws IOException, InterruptedException {
        Path noOptions = folder.resolve("empty.cnf");
        PrivateFiles.write(noOptions, new byte[0]);
        Process probe = new ProcessBuilder(program.toString(), "--defaults-file=" + noOptions, "--version")
                .redirectErrorStream(true)
                .start();
        String output = new String(probe.getInputStream().readAllBytes(), UTF_8).strip();
        Optional<ServerVersion> version = ServerVersion.parse(output);
        if (probe.waitFor() != 0 || version.isEmpty()) {
            throw new IOException(
                    "it does not start: " + output.lines().findFirst().orElse("exit status " + probe.exitValue()));
        }
        Path home = program.toRealPath().resolve("../..").normalize();
        Path systemTables = SQL_FOLDERS.stream()
                .flatMap(share -> SQL_FILES.stream().map(home.resolve(share)::resolve))
                .filter(Files::isRegularFile)
                .findFirst()
                .orElseThrow(
                        () -> new IOException("there is no " + SQL_FILES.get(0) + " under " + home.resolve("share")));
        return new ServerInstallation(program, home, systemTables, version.get());
    }
}
