package hu.kapcsolat.feed.applying;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import hu.kapcsolat.loyalty.closing.CloseOptions;
import hu.kapcsolat.loyalty.closing.MonthlyClose;
import hu.kapcsolat.support.Feeds;
import hu.kapcsolat.support.SpendingTest;
import java.time.YearMonth;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Anna's SIM scores 100 a month from July. */
class OpeningStateTest extends SpendingTest {

    @BeforeEach
    void annaIsBilled() {
        load(new Feeds().person(ANNA).sim("m", ANNA).charges("m", "2026-07", "2026-11", 5000));
    }

    @Test
    void pointsAreCorrectedAfterTheyHaveBeenClosedOnAndSpent() {
        load(new Feeds().goldSim("m", ANNA, 1000));
        close("2026-08");
        spend(ANNA, 900);

        load(new Feeds().add("points", ANNA + ",m,2026-01-01,500"));
        assertThat(balance(ANNA, "m"))
                .as("it waits like any change to the past")
                .isEqualTo(300);
        close("2026-09");
        assertThat(member(ANNA, "m")).endsWith(",-100,,");
        assertThat(signedIn(ANNA).get("/points").text("#statement"))
                .containsSubsequence("Carried over", "10 December 2026", "−500");

        undo();
        close("2026-10");
        assertThat(member(ANNA, "m")).endsWith(",500,2028-01-31,100");
    }

    @Test
    void aForgottenLevelEarnsFromTheStartAndBringsItsCard() {
        close("2026-08");
        load(new Feeds().add("levels", ANNA + ",m,gold,2026-01-01,9000000000000001"));

        close("2026-09");
        assertThat(member(ANNA, "m")).startsWith("gold,gold,yes,300,");
        assertThat(accountCard(ANNA).card().number().digits()).isEqualTo("9000000000000001");

        remove(new Feeds().add("levels", ANNA + ",m"));
        close("2026-10");
        assertThat(member(ANNA, "m")).startsWith("none,none,no,0,");
    }

    @Test
    void aNegativeBalanceIsADebtThatOtherLotsAndLaterCreditsPayOff() {
        load(new Feeds().goldSim("m", ANNA, 100).add("points", ANNA + ",m,2026-06-01,-350"));
        assertThat(member(ANNA, "m")).endsWith(",-250,,");
        assertThat(ledgerFaults()).isEmpty();

        close("2026-09");
        assertThat(member(ANNA, "m")).endsWith(",50,2028-10-31,50");
        assertThat(repair(ANNA, false)).singleElement().asString().startsWith("Nothing needs a repair");

        load(new Feeds().add("points", ANNA + ",m,2026-06-01,20"));
        close("2026-10");
        assertThat(member(ANNA, "m")).endsWith(",520,2028-01-31,100");
    }

    @Test
    void forgottenPointsThatCoverClosedMonthsDoNotCountThemTwice() {
        load(new Feeds().add("levels", ANNA + ",m,gold,2026-01-01"));
        close("2026-10");

        load(new Feeds().add("points", ANNA + ",m,2026-10-01,5000"));
        assertThat(notices()).last().asString().contains("cover the months through 2026-09");
        close("2026-11");

        assertThat(balance(ANNA, "m")).isEqualTo(5200);
    }

    @Test
    void theyAlsoLetTheCutOverBeStatedLateForEverybody() {
        load(new Feeds().person(BEA).goldSim("b", BEA, 0).charges("b", "2026-07", "2026-11", 5000));
        close("2026-10");
        load(new Feeds().add("points", ANNA + ",m,2026-10-01,5000"));

        assertThatThrownBy(() -> closeWithCutOver("2026-09", false)).hasMessageContaining("--force");
        assertThatThrownBy(() -> closeWithCutOver("2026-10", true)).hasMessageContaining("latest opening points");
        closeWithCutOver("2026-09", true);

        assertThat(balance(BEA, "b")).isEqualTo(200);
        assertThat(ledgerFaults()).isEmpty();
    }

    @Test
    void aCustomerWhoIsBroughtOverLateHasTheirStateAtOnceAndIsNotReviewedOnMissingBills() {
        load(new Feeds().charges("m", "2026-01", "2026-06", 5000));
        close("2026-10");

        load(new Feeds()
                .person(BEA)
                .add("contracts", "b," + BEA + ",mobile,2020-01-01")
                .add("levels", BEA + ",b,gold,2020-09-01")
                .add("points", BEA + ",b,2026-01-01,700"));
        assertThat(member(BEA, "b")).startsWith("gold,gold,yes,700,");

        close("2026-11");
        assertThat(member(BEA, "b")).startsWith("gold,gold,yes,700,");
    }

    private void closeWithCutOver(String month, boolean force) {
        beans.getBean(MonthlyClose.class)
                .run(YearMonth.of(2026, 11), new CloseOptions(false, force, 1, YearMonth.parse(month)), listener);
    }
}
