package hu.kapcsolat.loyalty.closing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import hu.kapcsolat.identity.staff.StaffRole;
import hu.kapcsolat.operations.status.StatusService;
import hu.kapcsolat.support.EngineTest;
import hu.kapcsolat.support.Feeds;
import java.time.YearMonth;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Anna brings Gold and 5,000 points from an earlier system, and Bea nothing. Both have its last six months' bills. */
class CutOverTest extends EngineTest {

    @BeforeEach
    void theStateAtTheEndOfNovember() {
        startWith(new Feeds()
                .person(ANNA, BEA)
                .add("contracts", "a," + ANNA + ",mobile,2020-01-10", "b," + BEA + ",mobile,2020-01-10")
                .charges("a", "2026-06", "2026-11", 5000)
                .charges("b", "2026-06", "2026-11", 5000)
                .add("levels", ANNA + ",a,gold,2024-02-01")
                .add("points", ANNA + ",a,2026-12-01,5000"));
    }

    @Test
    void aFirstCloseThatWouldCreditTwiceIsRefusedEvenByForceAndNamesTheMonth() {
        assertThatThrownBy(() -> close("2026-11", null, true)).hasMessageContaining("--cut-over 2026-11");

        assertThat(everyRow().get("closed_month")).isEmpty();
        assertThat(beans.getBean(StatusService.class).report().next()).isEqualTo("close --cut-over 2026-11");
    }

    @Test
    void historyCreditsNothingAndWinsNoLevelButFillsTheWindow() {
        close("2026-11", "2026-11", false);

        assertThat(member(ANNA, "a")).startsWith("gold,gold,yes,5000,");
        assertThat(member(BEA, "b")).startsWith("none,none,no,0,");
        assertThat(signedIn(ANNA).get("/points/scores").text()).contains("credited by our earlier system");

        clock.setDay("2027-01-10");
        load(new Feeds().charges("a", "2026-12", "2026-12", 5000).charges("b", "2026-12", "2026-12", 5000));
        close("2026-12");

        assertThat(balance(ANNA, "a")).isEqualTo(5130);
        assertThat(member(BEA, "b")).startsWith("gold,gold,yes,0,");
    }

    @Test
    void neitherACorrectionNorARepairCreditsHistory() {
        close("2026-11", "2026-11", false);
        clock.setDay("2027-01-10");
        load(new Feeds().charges("a", "2026-10", "2026-10", 9000).charges("a", "2026-12", "2026-12", 0));

        close("2026-12");
        repair(ANNA, false);
        repair(BEA, false);

        assertThat(balance(ANNA, "a")).isEqualTo(5030);
        assertThat(jdbc.sql("SELECT first_day FROM level_spell WHERE customer_id = ?")
                        .param(BEA)
                        .query(String.class)
                        .list())
                .containsExactly("2027-01-01");
    }

    @Test
    void itIsStatedOnceAndHoldsForTheMonthsThatAreClosedLater() {
        close("2026-07", "2026-11", false);

        assertThatThrownBy(() -> close("2026-11", "2026-10", true)).hasMessageContaining("stated as 2026-11");
        close("2026-11");

        assertThat(balance(ANNA, "a")).isEqualTo(5000);
    }

    @Test
    void aMonthThatCannotBeRightIsRefusedAndAnUnlikelyOneNeedsForce() {
        assertThatThrownBy(() -> close("2026-11", "2026-12", true)).hasMessageContaining("not over");
        assertThatThrownBy(() -> close("2026-11", "2026-10", false)).hasMessageContaining("earned through 2026-11");

        close("2026-11", "2026-10", true);

        assertThat(balance(ANNA, "a")).isEqualTo(5130);
    }

    @Test
    void aMonthAfterTheEarlierSystemsLastRunNeedsForceToo() {
        Feeds feeds = new Feeds().charges("a", "2026-12", "2026-12", 5000);
        IntStream.range(0, 19).forEach(i -> feeds.sim("s" + i, BEA).add("points", BEA + ",s" + i + ",2026-12-01,10"));
        clock.setDay("2027-01-10");
        load(feeds);

        assertThatThrownBy(() -> close("2026-12", "2026-12", false)).hasMessageContaining("earned through 2026-11");
    }

    @Test
    void theBackOfficeOffersTheSuggestedMonth() {
        assertThat(staff(StaffRole.ADMINISTRATOR)
                        .get("/staff/admin/close")
                        .page()
                        .select("[name=cut_over][checked]")
                        .val())
                .isEqualTo("2026-11");
    }

    private void close(String month, String cutOver, boolean force) {
        beans.getBean(MonthlyClose.class)
                .run(
                        YearMonth.parse(month),
                        new CloseOptions(false, force, 1, cutOver == null ? null : YearMonth.parse(cutOver)),
                        listener);
        assertThat(ledgerFaults()).isEmpty();
    }
}
