package hu.kapcsolat.feed;

import hu.kapcsolat.platform.Refusal;
import hu.kapcsolat.platform.Workers;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.function.Consumer;

/** Parses the next rows on a thread of its own while the database stores the last. Storing stays in the caller's transaction. */
final class ReadAhead {
    private static final int CHUNK = 5_000;

    private final BlockingQueue<List<FeedReader.Row>> parsed = new ArrayBlockingQueue<>(1);
    private List<FeedReader.Row> filling = new ArrayList<>();

    private ReadAhead() {}

    static void inChunks(FeedReader reader, Consumer<List<FeedReader.Row>> store) {
        ReadAhead ahead = new ReadAhead();
        FutureTask<?> reading = new FutureTask<>(() -> ahead.read(reader), null);
        new Thread(reading, "feed-reader").start();
        try {
            List<FeedReader.Row> chunk;
            do {
                chunk = ahead.parsed.take();
                store.accept(chunk);
            } while (chunk.size() == CHUNK);
            reading.get();
        } catch (ExecutionException e) {
            throw Workers.causeOf(e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new Refusal("The import was interrupted. Nothing was imported.", e);
        } finally {
            reading.cancel(true);
        }
    }

    /** The last chunk is the one that is not full. */
    private void read(FeedReader reader) {
        try {
            reader.read(row -> {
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
