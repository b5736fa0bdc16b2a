package hu.kapcsolat.platform.ratelimit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import hu.kapcsolat.platform.concurrent.BusyException;
import hu.kapcsolat.platform.concurrent.ConcurrencyLimiter;
import hu.kapcsolat.support.EngineTest;
import java.time.Duration;
import org.junit.jupiter.api.Test;

class AttemptLimiterTest extends EngineTest {
    private static final AttemptLimit ONE = AttemptLimit.of("pin", 1);

    @Test
    void aTryThatWasTurnedAwayUnseenIsNotCounted() {
        AttemptLimiter attempts = beans.getBean(AttemptLimiter.class);
        ConcurrencyLimiter full = new ConcurrencyLimiter(0, Duration.ZERO);

        assertThat(attempts.claim(ONE, "card")).isEmpty();
        assertThatThrownBy(() -> attempts.check(ONE, "card", () -> full.run(() -> true)))
                .isInstanceOf(BusyException.class);
        assertThat(attempts.claim(ONE, "card")).isEmpty();
        assertThat(attempts.check(ONE, "card", () -> false)).isFalse();

        assertThat(attempts.claim(ONE, "card")).isPresent();
    }

    @Test
    void aTryThatWasTurnedAwayDoesNotBeginTheWaitAgain() {
        AttemptLimiter attempts = beans.getBean(AttemptLimiter.class);
        AttemptLimit slowing = new AttemptLimit("password", 1, 5, null);
        attempts.claim(slowing, ANNA);
        assertThat(attempts.peek(slowing, ANNA)).isPresent();
        clock.setDay("2026-12-11");
        attempts.claim(slowing, ANNA);

        assertThatThrownBy(() ->
                        attempts.check(slowing, ANNA, () -> new ConcurrencyLimiter(0, Duration.ZERO).run(() -> true)))
                .isInstanceOf(BusyException.class);

        assertThat(attempts.claim(slowing, ANNA)).isEmpty();
        assertThat(attempts.peek(slowing, ANNA)).contains(new Lockout(Duration.ofMinutes(2)));
    }

    @Test
    void theSweepKeepsOnlyCountsThatHaveNoWindow() {
        AttemptLimiter attempts = beans.getBean(AttemptLimiter.class);
        attempts.claim(AttemptLimit.of("any-name", 1), ANNA);
        attempts.claim(AttemptLimit.within(Duration.ofDays(30), "pin-like", 1), ANNA);

        clock.advance(Duration.ofDays(32));
        attempts.sweep();

        assertThat(jdbc.sql("SELECT subject FROM try_count").query(String.class).list())
                .containsExactly("any-name:" + ANNA);
    }
}
