package hu.kapcsolat.platform;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.locks.ReentrantLock;

/** Makes processes take turns at some work on files. The system frees the lock even after {@code kill -9}. */
public final class LockFile {

    /** The system's lock belongs to a whole process, so its threads need one of their own. */
    private static final Map<Path, ReentrantLock> THREAD_LOCKS = new ConcurrentHashMap<>();

    private LockFile() {}

    public interface Computation<T, E extends Exception> {
        T call() throws IOException, E;
    }

    public interface Action<E extends Exception> {
        void run() throws IOException, E;
    }

    /** Waits for the lock, and holds it during the work. The file's folder must exist. */
    public static <T, E extends Exception> T call(Path file, Computation<T, E> work) throws IOException, E {
        Path real =
                requireNonNull(file.toAbsolutePath().getParent()).toRealPath().resolve(file.getFileName());
        ReentrantLock threads = THREAD_LOCKS.computeIfAbsent(real, any -> new ReentrantLock());
        threads.lock();
        try (FileChannel channel = open(real)) {
            channel.lock();
            return work.call();
        } finally {
            threads.unlock();
        }
    }

    public static <E extends Exception> void run(Path file, Action<E> action) throws IOException, E {
        LockFile.<Boolean, E>call(file, () -> {
            action.run();
            return true;
        });
    }

    public static FileChannel open(Path file) throws IOException {
        return FileChannel.open(file, StandardOpenOption.CREATE, StandardOpenOption.READ, StandardOpenOption.WRITE);
    }
}
