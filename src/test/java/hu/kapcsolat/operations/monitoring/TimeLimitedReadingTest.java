package hu.kapcsolat.operations.monitoring;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;

class TimeLimitedReadingTest {
    @Test
    void aScrapeGoesOnWithoutAReadingThatHangsAndLaterGetsIt() {
        CompletableFuture<Number> database = new CompletableFuture<>();
        AtomicInteger reads = new AtomicInteger();
        TimeLimitedReading reading = new TimeLimitedReading(() -> {
            reads.incrementAndGet();
            return database.join();
        });

        assertThat(List.of(reading.get(), reading.get())).containsOnly(Double.NaN);
        database.complete(7);

        await().until(() -> reading.get().equals(7));
        assertThat(reads.get()).as("a read that hangs is not repeated").isLessThanOrEqualTo(2);
    }

    @Test
    void aReadingThatFailsIsNotANumber() {
        assertThat(new TimeLimitedReading(() -> {
                            throw new IllegalStateException("away");
                        })
                        .get())
                .isEqualTo(Double.NaN);
    }
}
