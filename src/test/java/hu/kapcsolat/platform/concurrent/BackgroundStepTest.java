package hu.kapcsolat.platform.concurrent;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class BackgroundStepTest {
    @Test
    void tasksRunInOrderAndAllHaveEndedAtTheClose() {
        List<Integer> done = new ArrayList<>();

        try (BackgroundStep step = new BackgroundStep()) {
            IntStream.range(0, 50).forEach(number -> step.start(() -> done.add(number)));
        }

        assertThat(done).isEqualTo(IntStream.range(0, 50).boxed().toList());
    }

    @Test
    void theLastTasksFailureReachesTheCallerAsItWasThrown() {
        BackgroundStep step = new BackgroundStep();
        step.start(() -> {
            throw new UncheckedIOException(new IOException("The disk is full."));
        });

        assertThatThrownBy(step::close).isInstanceOf(UncheckedIOException.class);
    }
}
