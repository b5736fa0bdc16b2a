package hu.kapcsolat.platform.embeddeddb;

import static java.util.Objects.requireNonNullElse;

import hu.kapcsolat.platform.RefusalException;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Chooses the server to run: the packed one if it starts on this machine, and otherwise an installed {@code mariadbd}.
 * @param packed null if the jar has none for this operating system
 * @param searchPath the folders to look for installed programs in
 */
record ServerLocator(@Nullable Path packed, List<Path> searchPath) {

    /** The import needs {@code JSON_TABLE}. */
    static final ServerVersion OLDEST_SUPPORTED = new ServerVersion(10, 6);

    /** Servers are often installed in folders that are not on a user's PATH. */
    private static final List<String> USUAL_FOLDERS =
            List.of("/usr/sbin", "/usr/libexec", "/usr/local/bin", "/opt/homebrew/bin");

    /** Homebrew's package also brings pcre2 and openssl@3, which the packed Mac server needs. */
    private static final List<String> INSTALL_COMMANDS = List.of(
            "sudo apt-get install mariadb-server",
            "sudo dnf install mariadb-server",
            "sudo zypper install mariadb",
            "sudo pacman -S mariadb",
            "sudo apk add mariadb",
            "brew install mariadb");

    static ServerLocator onThisMachine(Path fallbackCache) throws IOException {
        Stream<String> path =
                Arrays.stream(requireNonNullElse(System.getenv("PATH"), "").split(File.pathSeparator, -1));
        return new ServerLocator(
                PackedServer.unpack(fallbackCache).orElse(null),
                Stream.concat(path, USUAL_FOLDERS.stream())
                        .map(Path::of)
                        .filter(Path::isAbsolute)
                        .distinct()
                        .toList());
    }

    /** Returns the first server that starts and is of this series or a later one. */
    ServerInstallation find(ServerVersion atLeast) throws InterruptedException {
        List<String> causes = new ArrayList<>();
        if (packed == null) {
            causes.add("This build has no packed server for " + System.getProperty("os.name") + " on "
                    + System.getProperty("os.arch") + ".");
        }
        List<Path> installed = installed("mariadbd");
        for (Path program :
                Stream.concat(Stream.ofNullable(packed), installed.stream()).toList()) {
            try {
                ServerInstallation server = ServerInstallation.inspect(program);
                if (!server.version().isBefore(atLeast)) {
                    return server;
                }
                causes.add(program + " is MariaDB " + server.version() + ", and this data folder needs " + atLeast
                        + " or later.");
            } catch (IOException unusable) {
                causes.add(program + " cannot be used, because " + unusable.getMessage() + ".");
            }
        }
        String remedy = installed.isEmpty()
                ? "No mariadbd is installed. Install one with: " + installCommand()
                : "Install MariaDB " + atLeast + " or later, or restore a backup into a new data folder.";
        throw new RefusalException("The embedded database has no server to run on. " + String.join(" ", causes) + "\n"
                + remedy + "\nOr set SPRING_DATASOURCE_URL, _USERNAME and _PASSWORD to use an external MariaDB.");
    }

    /** Picks the command of the first package manager that is there. A Mac without any needs Homebrew. */
    private String installCommand() {
        return INSTALL_COMMANDS.stream()
                .filter(command -> !installed(command.replaceFirst("^(sudo )?(\\S+).*", "$2"))
                        .isEmpty())
                .findFirst()
                .orElse(INSTALL_COMMANDS.get(
                        System.getProperty("os.name").startsWith("Mac") ? INSTALL_COMMANDS.size() - 1 : 0));
    }

    private List<Path> installed(String program) {
        return searchPath.stream()
                .map(folder -> folder.resolve(program))
                .filter(Files::isExecutable)
                .toList();
    }
}
