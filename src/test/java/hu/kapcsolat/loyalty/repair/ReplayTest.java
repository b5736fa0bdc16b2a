package hu.kapcsolat.loyalty.repair;

import static org.assertj.core.api.Assertions.assertThat;

import hu.kapcsolat.loyalty.redemption.RedemptionResult;
import hu.kapcsolat.loyalty.scoring.ClosedMonthRepository;
import hu.kapcsolat.loyalty.scoring.MonthRules;
import hu.kapcsolat.loyalty.scoring.MonthTerms;
import hu.kapcsolat.loyalty.scoring.PlanBonuses;
import hu.kapcsolat.support.Feeds;
import hu.kapcsolat.support.Fixtures;
import hu.kapcsolat.support.SpendingTest;
import java.time.YearMonth;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/**
 * The replay must agree with the close and the ledger on the rarer turns of a history. Anna has 1,000 points and a Gold
 * SIM that scores 100 each month.
 */
class ReplayTest extends SpendingTest {
    @BeforeEach
    void annaIsBilledFromJuly() {
        load(new Feeds().person(ANNA).goldSim("m", ANNA, 1000).charges("m", "2026-07", "2026-11", 5000));
    }

    @Test
    void aPurchaseOnTheDayOfAWithdrawalCameBeforeIt() {
        close("2026-11");
        spend(ANNA, 1500);
        withdrawTheCard();

        assertSoundWith(0);
    }

    @Test
    void anAdjustmentAfterAWithdrawalIsForfeitedByTheLateCloseThatFollowedIt() {
        close("2026-08");
        withdrawTheCard();
        addPoints(ANNA, 40);
        assertThat(balance(ANNA, "m")).isEqualTo(40);
        endOn("2026-11-30");
        close("2026-11");

        assertSoundWith(0);
    }

    @Test
    void aForfeitWritesADebtOff() {
        runIntoDebt();
        endOn("2026-09-01");
        load(new Feeds().add("charges", "2026-09,m,0"));
        close("2026-09");

        assertSoundWith(0);
    }

    @Test
    void newPointsPayADebtBeforeTheyCanExpire() {
        runIntoDebt();
        closeTwoMoreYears();

        assertSoundWith(60);
    }

    @Test
    void aRegistrationInThePortalPaysADebtAtOnce() {
        load(new Feeds().person(ANNA_TOO).goldSim("n", ANNA_TOO, 500));
        runIntoDebt();
        givePassword(ANNA_TOO);
        unify(signedIn(ANNA), ANNA_TOO);

        assertSoundWith(330);
    }

    @Test
    void pointsThatComeBackAfterTheirLastDayExpire() {
        RedemptionResult purchase = spend(ANNA, 300);
        closeTwoMoreYears();
        reverse(purchase, null);

        assertSoundWith(60);
    }

    @Test
    void pointsThatComeBackAfterAForfeitAreForfeited() {
        RedemptionResult purchase = spend(ANNA, 300);
        endOn("2026-11-30");
        close("2026-11");
        reverse(purchase, null);

        assertSoundWith(0);
    }

    @Test
    void aRemovedBillLosesItsPoints() {
        close("2026-08");
        remove(new Feeds().add("charges", "2026-07,m"));

        assertThat(repair()).contains("  Points for 2026-07: -100", "  Monthly scores changed: 1");
        assertSoundWith(1100);
    }

    @Test
    void aRemovedBillNoLongerCountsTowardsALevel() {
        load(new Feeds().person(BEA).sim("b", BEA).add("charges", "2026-07,b,5000"));
        close("2026-07");
        remove(new Feeds().add("charges", "2026-07,b"));

        repair();

        assertThat(jdbc.sql("SELECT score FROM score WHERE contract_id = 'b'")
                        .query(Integer.class)
                        .single())
                .isZero();
    }

    @Test
    void aRepairedMonthThatScoredNothingCanStillBeCorrected() {
        load(new Feeds().add("charges", "2026-07,m,0").add("holds", "m,overdue,2026-07-31,2026-07-31"));
        close("2026-07");
        remove(new Feeds().add("holds", "m,overdue,2026-07-31"));
        repair();

        load(new Feeds().add("charges", "2026-07,m,5000"));
        close("2026-08");

        assertSoundWith(1200);
    }

    @Test
    void aMonthIsReplayedWithThePlanListsOfItsTime() {
        load(homeInternet("Made-up net"));
        MonthTerms now = MonthRules.of(Fixtures.FILES).terms();
        PlanBonuses then = new PlanBonuses(Map.of("Other net", PlanBonuses.Bonus.MEDIUM), Map.of());
        beans.getBean(ClosedMonthRepository.class)
                .begin(YearMonth.of(2026, 7), new MonthTerms(now.rates(), now.levels(), now.lotMonths(), then), null);
        close("2026-07");

        load(homeInternet("Kábelnet Extra"));
        assertSoundWith(1100);

        load(homeInternet("Other net"));
        repair();
        assertThat(jdbc.sql("SELECT score FROM score WHERE contract_id = ''")
                        .query(Integer.class)
                        .single())
                .isEqualTo(40 + 9);
    }

    @Test
    void aCustomerWhoWasTakenForABusinessGetsTheBonusOfAnIndividual() {
        load(homeInternet("Kábelnet Extra").add("customers", ANNA + ",business,Minta Anna"));
        close("2026-07");
        load(Feeds.file("customers.csv", "customer_id,kind,valid_from\n" + ANNA + ",individual,2026-01-01\n"));

        repair(ANNA, false);

        assertThat(jdbc.sql("SELECT score FROM score WHERE contract_id = ''")
                        .query(Integer.class)
                        .single())
                .isEqualTo(40 + 16);
    }

    @Test
    void aCustomerWhoIsBroughtOverLateWinsNoLevelInTheMonthsBefore() {
        load(new Feeds().charges("m", "2026-01", "2026-06", 0));
        close("2026-11");
        load(new Feeds()
                .person(BEA)
                .sim("b", BEA)
                .charges("b", "2026-01", "2026-11", 5000)
                .add("levels", BEA + ",b,gold,2026-12-01"));

        repair();

        assertThat(member(BEA, "b")).startsWith("gold,gold,yes,0,");
    }

    private void assertSoundWith(long points) {
        assertThat(repair(ANNA, false)).singleElement().asString().startsWith("Nothing needs a repair");
        assertThat(balance(ANNA, "m")).isEqualTo(points);
    }

    /** Anna then owes 170 points. */
    private void runIntoDebt() {
        close("2026-08");
        spend(ANNA, 1170);
        load(new Feeds().add("holds", "m,overdue,2026-07-20,2026-08-31"));
        repair();
    }

    /** All that Anna had expires. The SIM's age brings 60 new points in 2027, after which her level is lost. */
    private void closeTwoMoreYears() {
        load(new Feeds().charges("m", "2026-12", "2028-12", 0));
        clock.setDay("2029-01-10");
        close("2028-12");
    }

    private void endOn(String day) {
        load(new Feeds().add("contracts", "m," + ANNA + ",mobile,2026-01-01," + day));
    }

    private void withdrawTheCard() {
        withdrawCard(ANNA);
        assertThat(member(ANNA, "m")).startsWith("none");
    }

    private static Feeds homeInternet(String plan) {
        return new Feeds()
                .add("contracts", "net," + ANNA + ",internet,2026-01-01")
                .add("plans", "net,2026-01-01," + plan + ",8000")
                .add("charges", "2026-07,net,5000");
    }
}
