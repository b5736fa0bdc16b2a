package hu.kapcsolat.loyalty.closing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import hu.kapcsolat.loyalty.scoring.ClosedMonthRepository;
import hu.kapcsolat.support.EngineTest;
import hu.kapcsolat.support.Feeds;
import hu.kapcsolat.support.Fixtures;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** October has 50 charge rows. */
class CloseGuardTest extends EngineTest {
    private MonthlyClose close;

    @BeforeEach
    void fiftyGoldSims() {
        Feeds feeds = new Feeds().person(ANNA);
        IntStream.range(0, 50)
                .forEach(i -> feeds.goldSim("m" + i, ANNA, 1).charges("m" + i, "2026-10", "2026-10", 5000));
        load(feeds);
        close = beans.getBean(MonthlyClose.class);
    }

    @Test
    void aMonthThatHasLostOverAFifthOfItsRowsIsRefusedBeforeAnyIsClosed() {
        november(39);
        assertThatThrownBy(() -> close("2026-11"))
                .hasMessageContainingAll("39 charge rows", "2026-10 had 50", "--force");
        assertThat(beans.getBean(ClosedMonthRepository.class).finished()).isEmpty();
        november(40);
        close("2026-11");
        assertThat(balance(ANNA, "m39")).isEqualTo(201);
    }

    @Test
    void aDryRunReportsWhatTheCloseThenDoesAndChangesNothing() {
        november(10);
        var before = everyRow();
        List<String> report = new ArrayList<>();
        close.run(YearMonth.of(2026, 11), new CloseOptions(true, false), line -> report.add(Fixtures.english(line)));
        assertThat(everyRow()).isEqualTo(before);
        said.clear();
        close.run(YearMonth.of(2026, 11), new CloseOptions(false, true), listener);
        assertThat(said).last().asString().startsWith("Closed 2026-11: 1,000 points credited");
        assertThat(report)
                .containsSubsequence(said.stream()
                        .map(line -> line.replace("Closed", "Would close"))
                        .toList())
                .anyMatch(line -> line.contains("10 charge rows"));
    }

    private void november(int rows) {
        Feeds feeds = new Feeds();
        IntStream.range(0, rows).forEach(i -> feeds.charges("m" + i, "2026-11", "2026-11", 5000));
        load(feeds);
    }
}
