package hu.kapcsolat.platform.concurrent;

import java.util.List;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Makes this node's threads take turns on a key. It only spares them a race: the database still decides who wins. */
public final class StripedLock {
    private final List<ReentrantLock> locks =
            Stream.generate(ReentrantLock::new).limit(1024).toList();

    public <T> T withLock(String key, Supplier<T> work) {
        ReentrantLock lock = locks.get(Math.floorMod(key.hashCode(), locks.size()));
        lock.lock();
        try {
            return work.get();
        } finally {
            lock.unlock();
        }
    }
}
