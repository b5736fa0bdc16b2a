package hu.kapcsolat.loyalty.closing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import hu.kapcsolat.loyalty.ledger.RepairQueueRepository;
import hu.kapcsolat.platform.RefusalException;
import hu.kapcsolat.portal.overview.BillNotesExport;
import hu.kapcsolat.portal.overview.MembersExport;
import hu.kapcsolat.support.EngineTest;
import hu.kapcsolat.support.Feeds;
import java.io.IOException;
import java.time.YearMonth;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Each of 420 Gold SIMs earns 100 points a month, so 21 of them are exactly 5%. October is closed. */
class ReplayGuardTest extends EngineTest {

    private static final int ACCOUNTS = 420;

    @BeforeEach
    void octoberIsClosed() {
        Feeds feeds = new Feeds();
        IntStream.range(0, ACCOUNTS)
                .forEach(n ->
                        feeds.person(id(n)).goldSim("s" + n, id(n), 0).charges("s" + n, "2026-11", "2026-11", 5000));
        load(feeds);
        load(october(ACCOUNTS, 5000));
        close("2026-10");
    }

    @Test
    void overFivePercentLosingStopsTheCloseBeforeItBooksAnythingAndNamesTheLargestLosers() {
        load(october(21, 4000).add("holds", "s100,overdue,2026-10-31,2026-10-31"));
        var before = everyRow();

        assertThatThrownBy(() -> close("2026-11"))
                .isInstanceOf(RefusalException.class)
                .hasMessageContainingAll(
                        "from 22 of the 420 accounts, 520 points in all",
                        "most:\nAccount 300000100 s100: balance 100 → 0 (-100)\n",
                        "close --force");
        assertThat(everyRow()).isEqualTo(before);

        undo();
        close("2026-11");
        assertThat(balance(id(100), "s100")).isEqualTo(200);
    }

    @Test
    void fivePercentGoThroughAndSoDoAnyNumberOfGains() {
        load(october(ACCOUNTS, 6000));
        load(october(21, 4000));

        close("2026-11");

        assertThat(said)
                .contains("Replayed 420 accounts whose past had changed: 420 corrected, by +7,560 points in all.");
        assertThat(List.of(balance(id(0), "s0"), balance(id(21), "s21"))).containsExactly(180L, 220L);
    }

    @ParameterizedTest
    @CsvSource({"19, false", "20, true"})
    void inASmallBaseItTakesTwenty(int losing, boolean stops) throws IOException {
        emptyEverything();
        Feeds feeds = october(30, 5000);
        IntStream.range(0, 30).forEach(n -> feeds.person(id(n)).goldSim("s" + n, id(n), 0));
        load(feeds);
        close("2026-10");
        load(october(losing, 0));

        assertThat(catchThrowable(() -> close("2026-10")) instanceof RefusalException)
                .isEqualTo(stops);
        assertThat(balance(id(0), "s0")).isEqualTo(stops ? 100 : 0);
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aRepairOrForceConfirmsIt(boolean byRepair) {
        load(october(100, 4000));
        if (byRepair) {
            repair();
            close("2026-11");
        } else {
            forceClose("2026-11");
        }

        assertThat(balance(id(0), "s0")).isEqualTo(180);
    }

    @Test
    void aMonthThatAnUndoHasLeftWithoutBillsIsNamedByEveryCommandUntilItIsConfirmed() {
        String warning = "2026-10 is closed, and has lost all its bills.";
        undo();
        assertThat(said).anyMatch(line -> line.startsWith(warning));
        assertThatThrownBy(() -> close("2026-11")).hasMessageStartingWith(warning);
        assertThat(repair().get(0)).startsWith(warning);

        load(new Feeds().add("holds", "s0,overdue,2026-10-01,2026-10-02"));
        close("2026-11");
        assertThat(balance(id(0), "s0")).isEqualTo(100);
    }

    @Test
    void aDryRunForetellsTheReplayAndTheStop() {
        load(october(100, 4000));
        var before = everyRow();

        beans.getBean(MonthlyClose.class).run(YearMonth.of(2026, 11), new CloseOptions(true, false), listener);

        assertThat(said)
                .contains(
                        "Would first replay 100 accounts whose past has changed: 100 corrected, by -2,000 points in all.")
                .anyMatch(line -> line.startsWith("Notice: Replaying") && line.endsWith("close --force\"."));
        assertThat(everyRow()).isEqualTo(before);
    }

    @Test
    void theExportsSayWhatWaitsAndCheckFailsOnWhatACloseHasPassedOver() {
        load(october(2, 4000));
        said.clear();
        rows(csv -> beans.getBean(MembersExport.class).writeTo(csv, listener));
        rows(csv -> beans.getBean(BillNotesExport.class).writeTo(csv, listener));
        assertThat(said).hasSize(2).allMatch(line -> line.startsWith("Notice: 2 accounts await repair"));
        assertThat(ledgerFaults()).isEmpty();

        // This is what a close does as it begins a month.
        beans.getBean(RepairQueueRepository.class).markOverdue();
        assertThat(ledgerFaults())
                .hasSize(2)
                .first()
                .asString()
                .startsWith("Account 300000000 s0 awaited repair at the last close");

        close("2026-10");
    }

    private static Feeds october(int accounts, int net) {
        Feeds feeds = new Feeds();
        IntStream.range(0, accounts).forEach(n -> feeds.charges("s" + n, "2026-10", "2026-10", net));
        return feeds;
    }

    private static String id(int number) {
        return Integer.toString(300_000_000 + number);
    }
}
