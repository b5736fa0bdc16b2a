package hu.kapcsolat.platform.ratelimit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import hu.kapcsolat.platform.concurrent.ConcurrencyLimiter;
import hu.kapcsolat.support.EngineTest;
import java.time.Duration;
import org.junit.jupiter.api.Test;

class AttemptLimiterTest extends EngineTest {
    private static final AttemptLimit ONE = AttemptLimit.of("pin", 1);

    @Test
    void aTryThatWasTurnedAwayUnseenIsNotCounted() {
        AttemptLimiter tries = beans.getBean(AttemptLimiter.class);
        ConcurrencyLimiter full = new ConcurrencyLimiter(0, Duration.ZERO);

        assertThat(tries.claim(ONE, "card")).isEmpty();
        assertThatThrownBy(() -> tries.check(ONE, "card", () -> full.through(() -> true)))
                .hasMessageStartingWith("503");
        assertThat(tries.claim(ONE, "card")).isEmpty();
        assertThat(tries.check(ONE, "card", () -> false)).isFalse();

        assertThat(tries.claim(ONE, "card")).isPresent();
    }

    @Test
    void aTryThatWasTurnedAwayDoesNotBeginTheWaitAgain() {
        AttemptLimiter tries = beans.getBean(AttemptLimiter.class);
        AttemptLimit slowing = new AttemptLimit("password", 1, 5, null);
        tries.claim(slowing, ANNA);
        assertThat(tries.peek(slowing, ANNA)).isPresent();
        clock.setDay("2026-12-11");
        tries.claim(slowing, ANNA);

        assertThatThrownBy(() ->
                        tries.check(slowing, ANNA, () -> new ConcurrencyLimiter(0, Duration.ZERO).through(() -> true)))
                .hasMessageStartingWith("503");

        assertThat(tries.claim(slowing, ANNA)).isEmpty();
        assertThat(tries.peek(slowing, ANNA)).contains(new Lockout(Duration.ofMinutes(2)));
    }
}
