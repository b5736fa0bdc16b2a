package hu.kapcsolat.feed.reading;

import hu.kapcsolat.feed.format.FeedColumn;
import hu.kapcsolat.platform.RefusalException;
import hu.kapcsolat.platform.concurrent.WorkerPool;
import hu.kapcsolat.platform.i18n.Phrase;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.function.Consumer;

/** Parses the next rows on a thread of its own while the database stores the last. Storing stays in the caller's transaction. */
public final class ReadAheadBuffer {
    private static final int CHUNK = 5_000;

    private final BlockingQueue<List<FeedRow>> parsed = new ArrayBlockingQueue<>(1);
    private List<FeedRow> filling = new ArrayList<>();

    private ReadAheadBuffer() {}

    /** Returns the columns that the table does not have. */
    public static List<FeedColumn> inChunks(FeedReader reader, Consumer<List<FeedRow>> store) {
        ReadAheadBuffer ahead = new ReadAheadBuffer();
        FutureTask<List<FeedColumn>> reading = new FutureTask<>(() -> ahead.read(reader));
        new Thread(reading, "feed-reader").start();
        try {
            List<FeedRow> chunk;
            do {
                chunk = ahead.parsed.take();
                store.accept(chunk);
            } while (chunk.size() == CHUNK);
            return reading.get();
        } catch (ExecutionException e) {
            throw WorkerPool.causeOf(e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new RefusalException(Phrase.of("import.interrupted"), e);
        } finally {
            reading.cancel(true);
        }
    }

    /** Reads the whole file. The last chunk is never full, which is how the other thread knows that it is the last. */
    private List<FeedColumn> read(FeedReader reader) {
        try {
            return reader.read(row -> {
                filling.add(row);
                if (filling.size() == CHUNK) {
                    handOver();
                }
            });
        } finally {
            handOver();
        }
    }

    private void handOver() {
        try {
            parsed.put(filling);
            filling = new ArrayList<>();
        } catch (InterruptedException storingFailed) {
            Thread.currentThread().interrupt();
            throw new CancellationException();
        }
    }
}
