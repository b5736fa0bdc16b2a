package hu.kapcsolat.platform.concurrent;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import org.junit.jupiter.api.Test;

class ConcurrencyLimiterTest {
    private final ConcurrencyLimiter turnstile = new ConcurrencyLimiter(2, Duration.ZERO);

    @Test
    void oneMoreThanFitsIsToldToComeBack() {
        assertThat(turnstile.through(() -> turnstile.through(() -> "second"))).isEqualTo("second");
        assertThatThrownBy(() -> turnstile.through(() -> turnstile.through(() -> turnstile.through(() -> "third"))))
                .hasMessageStartingWith("503");
    }

    @Test
    void workThatFailsGivesItsPlaceBack() {
        for (int tried = 0; tried < 3; tried++) {
            assertThatThrownBy(() -> turnstile.through(() -> Integer.valueOf("x")))
                    .isInstanceOf(NumberFormatException.class);
        }
    }
}
