package hu.kapcsolat.loyalty.closing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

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
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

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
    void aMonthInWhichFiveContractsLackTheirBillIsRefusedBeforeAnyIsClosed() {
        november(45);

        assertThatThrownBy(() -> close("2026-11"))
                .hasMessageContainingAll("no bill for 5 of the 50 contracts", "--force");
        assertThat(beans.getBean(ClosedMonthRepository.class).finished()).isEmpty();

        november(46);
        close("2026-11");
        assertThat(balance(ANNA, "m45")).isEqualTo(201);
    }

    @ParameterizedTest
    @CsvSource({"199, 2026-11, true", "200, 2026-11, false", "49, 2026-12, true", "50, 2026-12, false"})
    void twoPercentMayBeMissingOrFiveOnceBillingHasGoneOnHoweverManyAreNew(
            int more, String billedThrough, boolean refused) {
        Feeds feeds = new Feeds();
        IntStream.range(0, more).forEach(i -> feeds.sim("n" + i, ANNA).charges("n" + i, "2026-10", billedThrough, 0));
        IntStream.range(0, 9).forEach(i -> feeds.sim("new" + i, ANNA).charges("new" + i, "2026-11", "2026-11", 0));
        load(feeds);
        november(45);

        assertThat(catchThrowable(() -> close("2026-11")) != null).isEqualTo(refused);
    }

    @Test
    void contractsThatHaveEndedNeedNoBill() {
        Feeds feeds = new Feeds();
        IntStream.range(10, 50)
                .forEach(i -> feeds.add("contracts", "m" + i + "," + ANNA + ",mobile,2026-01-01,2026-10-31"));
        load(feeds);
        november(10);

        close("2026-11");

        assertThat(balance(ANNA, "m9")).isEqualTo(201);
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
                .anyMatch(line -> line.contains("no bill for 40 of"));
    }

    private void november(int rows) {
        Feeds feeds = new Feeds();
        IntStream.range(0, rows).forEach(i -> feeds.charges("m" + i, "2026-11", "2026-11", 5000));
        load(feeds);
    }
}
