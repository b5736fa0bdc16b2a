package hu.kapcsolat.platform.concurrent;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import org.junit.jupiter.api.Test;

class ConcurrencyLimiterTest {
    private final ConcurrencyLimiter limiter = new ConcurrencyLimiter(2, Duration.ZERO);

    @Test
    void oneMoreThanFitsIsToldToComeBack() {
        assertThat(limiter.run(() -> limiter.run(() -> "second"))).isEqualTo("second");
        assertThatThrownBy(() -> limiter.run(() -> limiter.run(() -> limiter.run(() -> "third"))))
                .isInstanceOf(BusyException.class);
    }

    @Test
    void workThatFailsGivesItsPlaceBack() {
        for (int tried = 0; tried < 3; tried++) {
            assertThatThrownBy(() -> limiter.run(() -> Integer.valueOf("x"))).isInstanceOf(NumberFormatException.class);
        }
    }
}
