package hu.kapcsolat.platform.embeddeddb;

import hu.kapcsolat.platform.LockFile;
import hu.kapcsolat.platform.PrivateFiles;
import hu.kapcsolat.platform.RefusalException;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.FileLock;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import org.slf4j.LoggerFactory;
import org.springframework.boot.jdbc.autoconfigure.JdbcConnectionDetails;
import org.springframework.core.env.Environment;
import org.springframework.util.FileSystemUtils;

/**
 * This process's use of the embedded server. The portal and any number of commands use one server: the first starts it
 * and the last stops it. Each holds a shared file lock, which the system frees even after {@code kill -9}.
 */
public final class EmbeddedDatabase implements JdbcConnectionDetails, AutoCloseable {
    private static final String CONTROL = "control.lock";
    private static final String USERS = "users.lock";

    private final Path folder;
    private final ServerProcess server;
    private final FileLock share;
    private final int port;

    private EmbeddedDatabase(Path folder) throws IOException, InterruptedException {
        this.folder = folder;
        server = new ServerProcess(folder);
        port = server.ensureRunning(hasUsers());
        share = LockFile.open(folder.resolve(USERS)).lock(0, Long.MAX_VALUE, true);
    }

    /** Whether the embedded server is to be used, which it is unless the operator names an external one. */
    public static boolean isChosenIn(Environment environment) {
        return environment.getProperty("spring.datasource.url", "").isBlank();
    }

    static Path folderIn(Path data) {
        return data.resolve("database");
    }

    public static boolean existsIn(Path data) {
        return Files.isDirectory(folderIn(data).resolve(ServerProcess.TABLES));
    }

    /** Refuses a data folder that has no database, and creates nothing in it. A restore that is running is waited for. */
    public static void requireIn(Path data) {
        try {
            if (Files.isDirectory(folderIn(data))
                    && LockFile.call(controlLockIn(data), () -> {
                        refuseIfHalfRestored(data);
                        return existsIn(data);
                    })) {
                return;
            }
        } catch (IOException e) {
            throw new RefusalException("Cannot read " + folderIn(data) + " (" + e + ").", e);
        }
        throw new RefusalException(
                "There is no database in " + data + ". Is KAPCSOLAT_DATA right? \"import\" starts a new one.");
    }

    public static EmbeddedDatabase open(Path data) {
        Path folder = folderIn(data);
        try {
            return LockFile.call(controlLockIn(data), () -> {
                refuseIfHalfRestored(data);
                return new EmbeddedDatabase(folder.toRealPath());
            });
        } catch (IOException e) {
            throw new RefusalException(
                    "Cannot use " + folder + " for the database (" + e
                            + "). KAPCSOLAT_DATA must be a folder that you can write to, on a disk that has room.",
                    e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new RefusalException("Interrupted while the database was starting.", e);
        }
    }

    /** While this is held, no other process starts, opens or stops the data folder's database. */
    public static Path controlLockIn(Path data) throws IOException {
        return PrivateFiles.folder(folderIn(data)).resolve(CONTROL);
    }

    /** Moves a stopped database to a data folder that has none. The tables go last, as they make it exist. */
    public static void move(Path from, Path to) throws IOException {
        for (String part : List.of(ServerProcess.PASSWORD, ServerProcess.VERSION, ServerProcess.TABLES)) {
            Files.move(folderIn(from).resolve(part), folderIn(to).resolve(part), StandardCopyOption.ATOMIC_MOVE);
        }
    }

    /** Returns the data folder in which a restore builds its database. */
    public static Path restoringIn(Path data) {
        return data.resolve("restoring");
    }

    /** Stops the server that a killed restore has left running. The caller holds the control lock, so no restore is alive. */
    public static void stopAbandonedRestore(Path data) throws IOException {
        Path folder = folderIn(restoringIn(data));
        try {
            if (Files.isDirectory(folder)) {
                new ServerProcess(folder.toRealPath()).stop();
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new RefusalException("Interrupted while the database of an unfinished restore was stopping.", e);
        }
    }

    /** Going on would start an empty database where the operator expects the restored one. */
    private static void refuseIfHalfRestored(Path data) throws IOException {
        if (!Files.isDirectory(restoringIn(data))) {
            return;
        }
        stopAbandonedRestore(data);
        if (!existsIn(data)) {
            throw new RefusalException("A restore into " + data
                    + " did not finish, and nothing was restored. Run \"restore\" again. To start empty instead, delete "
                    + restoringIn(data) + ".");
        }
        FileSystemUtils.deleteRecursively(restoringIn(data));
    }

    private boolean hasUsers() throws IOException {
        try (FileChannel users = LockFile.open(folder.resolve(USERS))) {
            return users.tryLock() == null;
        }
    }

    /** Has this process start the server again whenever it dies. The scheduler cannot do that, as it lives in the database. */
    void supervise() {
        Thread watchdog = new Thread(
                () -> {
                    while (share.isValid()) {
                        LockSupport.parkNanos(TimeUnit.SECONDS.toNanos(2));
                        revive();
                    }
                },
                "database-watchdog");
        watchdog.setDaemon(true);
        watchdog.start();
    }

    synchronized void revive() {
        try {
            if (share.isValid() && !server.isRunning()) {
                LockFile.run(folder.resolve(CONTROL), () -> server.ensureRunning(true));
            }
        } catch (IOException | InterruptedException | RuntimeException failure) {
            LoggerFactory.getLogger(EmbeddedDatabase.class)
                    .error("The database could not be started again: {}", failure.getMessage());
        }
    }

    @Override
    public String getJdbcUrl() {
        return ServerProcess.url(port);
    }

    @Override
    public String getUsername() {
        return ServerProcess.USER;
    }

    @Override
    public String getPassword() {
        return server.password();
    }

    @Override
    public synchronized void close() throws IOException {
        try {
            LockFile.run(folder.resolve(CONTROL), () -> {
                share.channel().close();
                if (!hasUsers()) {
                    server.stop();
                }
            });
        } catch (InterruptedException e) {
            // The server is already shutting down and needs nobody to watch.
            Thread.currentThread().interrupt();
        }
    }
}
