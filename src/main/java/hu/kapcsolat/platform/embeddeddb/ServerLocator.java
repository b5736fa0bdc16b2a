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
import java.util.Optional;

/**
 * Chooses the server to run: an installed {@code mariadbd}, which gets its system's security updates, or else the packed one.
 * @param packed unpacks it if need be, and gives nothing if the jar has none for this operating system
 * @param searchPath the folders to look for installed programs in
 */
record ServerLocator(Path folder, Packed packed, List<Path> searchPath) {

    interface Packed {
        Optional<Path> program() throws IOException;
    }

    /** The series before it get no more security updates. */
    static final ServerVersion OLDEST_SUPPORTED = new ServerVersion(10, 11);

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

    static ServerLocator onThisMachine(Path folder) {
        String usual = System.getenv("PATH") + File.pathSeparator + String.join(File.pathSeparator, USUAL_FOLDERS);
        String path = requireNonNullElse(System.getenv("KAPCSOLAT_MARIADB_PATH"), usual);
        return new ServerLocator(
                folder,
                () -> PackedServer.unpack(folder.resolve("server")),
                Arrays.stream(path.split(File.pathSeparator, -1))
                        .map(Path::of)
                        .filter(Path::isAbsolute)
                        .distinct()
                        .toList());
    }

    /** Returns the first server that can open the folder, and is of this series or a later one. */
    ServerInstallation find(ServerVersion atLeast) throws IOException, InterruptedException {
        List<String> causes = new ArrayList<>();
        List<Path> installed = installed("mariadbd");
        Optional<ServerInstallation> server = firstUsable(installed, atLeast, causes);
        if (server.isPresent()) {
            return server.get();
        }
        Optional<Path> fallback = packed.program();
        if (fallback.isEmpty()) {
            causes.add("This build has no packed server for " + System.getProperty("os.name") + " on "
                    + System.getProperty("os.arch") + ".");
        }
        return firstUsable(fallback.stream().toList(), atLeast, causes)
                .orElseThrow(() -> refusal(causes, installed, atLeast));
    }

    /** Adds to the causes why each of those before it will not do. */
    private Optional<ServerInstallation> firstUsable(List<Path> programs, ServerVersion atLeast, List<String> causes)
            throws InterruptedException {
        for (Path program : programs) {
            try {
                ServerInstallation server = ServerInstallation.inspect(program, folder);
                if (!server.version().isBefore(atLeast)) {
                    return Optional.of(server);
                }
                causes.add(program + " is MariaDB " + server.version() + ", and this data folder needs " + atLeast
                        + " or later.");
            } catch (IOException unusable) {
                causes.add(program + " cannot be used, because " + unusable.getMessage() + ".");
            }
        }
        return Optional.empty();
    }

    private RefusalException refusal(List<String> causes, List<Path> installed, ServerVersion atLeast) {
        String remedy = installed.isEmpty()
                ? "No mariadbd is installed. Install one with: " + installCommand()
                : "Install MariaDB " + atLeast + " or later, or restore a backup into a new data folder.";
        return new RefusalException("The embedded database has no server to run on. " + String.join(" ", causes) + "\n"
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
