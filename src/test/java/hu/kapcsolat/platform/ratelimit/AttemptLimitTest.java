package hu.kapcsolat.platform.ratelimit;

import static org.assertj.core.api.Assertions.assertThat;

import hu.kapcsolat.support.Fixtures;
import java.time.Duration;
import java.time.LocalDateTime;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AttemptLimitTest {
    private static final LocalDateTime NOON = LocalDateTime.of(2026, 12, 10, 12, 0);

    @ParameterizedTest
    @CsvSource({
        "4, 0,",
        "5, 0, 1",
        "5, 59, 1",
        "5, 60,",
        "6, 0, 2",
        "8, 60, 7",
        "15, 0, 1024",
        "16, 0, 1440",
        "19, 86400,",
        "20, 999999, 0"
    })
    void waitsDoubleFromAMinuteUpToADayAndThenItIsBarredForGood(int tries, int secondsLater, Long minutes) {
        assertThat(waitFor(new AttemptLimit("password", 5, 20, null), tries, secondsLater))
                .isEqualTo(minutes);
    }

    @ParameterizedTest
    @CsvSource({"2, 0,", "3, 0, 60", "3, 3599, 1", "3, 3600,"})
    void aWindowStartsAfreshWhenItIsOver(int tries, int secondsLater, Long minutes) {
        assertThat(waitFor(AttemptLimit.within(Duration.ofHours(1), "address", 3), tries, secondsLater))
                .isEqualTo(minutes);
    }

    @Test
    void aClearedCountBeginsWithTheNextTry() {
        LocalDateTime later = NOON.plusMinutes(5);

        assertThat(AttemptLimit.of("pin", 5).asOf(later, new AttemptCount(0, NOON, NOON)))
                .isEqualTo(new AttemptCount(0, later, later));
    }

    private static Long waitFor(AttemptLimit limit, int tries, int secondsLater) {
        LocalDateTime now = NOON.plusSeconds(secondsLater);
        return limit.lockout(now, limit.asOf(now, new AttemptCount(tries, NOON, NOON)))
                .map(Lockout::minutes)
                .orElse(null);
    }

    @ParameterizedTest
    @CsvSource({"1, 1 minute", "120, 120 minutes", "128, 3 hours", "1440, 24 hours"})
    void aLongWaitIsToldInHours(int minutes, String words) {
        assertThat(Fixtures.english(new Lockout(Duration.ofMinutes(minutes)).inWords()))
                .isEqualTo(words);
    }
}
