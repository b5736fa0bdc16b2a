package hu.kapcsolat.servicedesk.request;

import static hu.kapcsolat.support.Fixtures.english;
import static org.assertj.core.api.Assertions.assertThat;

import hu.kapcsolat.platform.i18n.Phrase;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DeadlineTest {
    private final Deadline deadline = Deadline.endOf(LocalDate.of(2026, 12, 10));

    @ParameterizedTest
    @CsvSource({
        "2026-12-10T22:59:59Z, request.left, request.hours",
        "2026-12-10T23:00:00Z, request.late, request.hours",
        "2026-12-07T22:00:00Z, request.left, request.hours",
        "2026-12-07T21:59:59Z, request.left, request.days"
    })
    void itRunsThroughBudapestsMidnightAndCountsHoursForThreeDays(Instant now, String side, String unit) {
        Phrase left = deadline.timeLeft(now);

        assertThat(List.of(left.key(), ((Phrase) left.arguments().get(0)).key()))
                .containsExactly(side, unit);
    }

    @Test
    void onlyATimeWithinADayIsSpelledOut() {
        assertThat(Stream.of(deadline, new Deadline(Instant.parse("2026-12-10T08:30:00Z")))
                        .map(each -> english(each.inWords())))
                .containsExactly("10 December 2026", "10 December 2026, 09:30");
    }

    @ParameterizedTest
    @CsvSource({
        "2026-12-14T08:00:00Z, Overdue by 4 days",
        "2026-12-14T22:59:59Z, Overdue by 4 days",
        "2026-12-14T23:00:00Z, Overdue by 5 days"
    })
    void aStartedDayIsLateAsItIsForThePenalty(Instant now, String shown) {
        assertThat(english(deadline.timeLeft(now))).isEqualTo(shown);
    }
}
