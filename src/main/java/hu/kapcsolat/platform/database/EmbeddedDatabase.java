package hu.kapcsolat.platform.database;

import hu.kapcsolat.platform.PrivateFiles;
import hu.kapcsolat.platform.Refusal;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.FileLock;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import org.springframework.boot.jdbc.autoconfigure.JdbcConnectionDetails;

/**
 * This process's share in the embedded server. The portal and any number of commands use one server: the first starts
 * it and the last stops it. Shares are file locks, which the system frees even after {@code kill -9}.
 */
final class EmbeddedDatabase implements JdbcConnectionDetails, AutoCloseable {
    private final Path folder;
    private final ServerProcess server;
    private final FileLock share;
    private final int port;

    private EmbeddedDatabase(Path folder) throws IOException, InterruptedException {
        this.folder = folder;
        try (FileChannel control = lockFile(folder.resolve("control.lock"))) {
            control.lock();
            server = new ServerProcess(folder);
            port = server.ensureRunning();
            share = lockFile(folder.resolve("users.lock")).lock(0, Long.MAX_VALUE, true);
        }
    }

    static EmbeddedDatabase open(Path folder) {
        try {
            return new EmbeddedDatabase(PrivateFiles.folder(folder).toRealPath());
        } catch (IOException e) {
            throw new Refusal(
                    "Cannot use " + folder + " for the database (" + e
                            + "). Set KAPCSOLAT_DATA to a folder that you can write to.",
                    e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new Refusal("Interrupted while the database was starting.", e);
        }
    }

    static FileChannel lockFile(Path file) throws IOException {
        return FileChannel.open(file, StandardOpenOption.CREATE, StandardOpenOption.READ, StandardOpenOption.WRITE);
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
    public void close() throws IOException {
        try (FileChannel control = lockFile(folder.resolve("control.lock"));
                FileChannel users = share.channel()) {
            control.lock();
            share.release();
            if (users.tryLock() != null) {
                server.stop();
            }
        } catch (InterruptedException e) {
            // The server is already shutting down and needs nobody to watch.
            Thread.currentThread().interrupt();
        }
    }
}
