package hu.kapcsolat.loyalty.repair;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import hu.kapcsolat.customer.directory.CustomerIds;
import hu.kapcsolat.customer.directory.CustomerRepository;
import hu.kapcsolat.customer.household.PortfolioLoader;
import hu.kapcsolat.loyalty.ledger.RepairQueueRepository;
import hu.kapcsolat.loyalty.redemption.RedemptionResult;
import hu.kapcsolat.support.Feeds;
import hu.kapcsolat.support.SpendingTest;
import hu.kapcsolat.support.TestFolders;
import hu.kapcsolat.support.Visitor;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Anna has 1,000 points and a Gold SIM, whose net bill of 5,000 Ft scores 100 each month. */
class RepairTest extends SpendingTest {
    @BeforeEach
    void annaIsBilledFromJuly() {
        load(new Feeds().person(ANNA).goldSim("m", ANNA, 1000).charges("m", "2026-07", "2026-11", 5000));
    }

    @Test
    void aWrongHoldsPointsComeBackExplainedAndTheSubscriberIsTold() {
        load(new Feeds().add("holds", "m,overdue,2026-07-10"));
        close("2026-07");
        load(new Feeds().add("holds", "m,overdue,2026-07-10,2026-07-10"));

        assertThat(repair())
                .containsExactly(
                        "Account 100000001 m: balance 1,000 → 1,100 (+100)",
                        "  Points for 2026-07: +100",
                        "  Lots usable through 2028-08-31: 0 → 100",
                        "  Monthly scores changed: 1",
                        "Repaired 1 account, by +100 points in all.");

        Visitor anna = signedIn(ANNA);
        assertThat(anna.get("/points").text("#statement")).contains("Points for July 2026, worked out again");
        assertThat(anna.get("/points/entries/100000001-2").text(".detail"))
                .containsSubsequence(
                        "We corrected our records",
                        "The old sum",
                        "a debt, restriction or suspension stood",
                        "The new sum",
                        "Credited");
        assertThat(anna.get("/").text("#news")).contains("the balance was 1,000 points, and is now 1,100 points");
        assertThat(mail()).anyMatch(letter -> letter.subject().equals("Helyesbítettük a pontjait"));
    }

    @Test
    void aDryRunShowsWhatTheRepairThenBooks() {
        endWronglyInJuly();
        var before = everyRow();

        List<String> shown = repair(null, true);

        assertThat(everyRow()).isEqualTo(before);
        assertThat(shown)
                .contains(
                        "  Forfeit worked out again: +1,100",
                        "  Level of 100000001 m: No level yet → Gold",
                        "  Card: none → Gold card");
        assertThat(repair()).startsWith(shown.subList(0, shown.size() - 1).toArray(String[]::new));
        assertThat(member(ANNA, "m")).isEqualTo("gold,gold,yes,1200,2028-01-31,1000");
    }

    @Test
    void theSubscriberHearsOfALevelAndACardThatComeBack() {
        endWronglyInJuly();
        repair();

        assertThat(news())
                .contains("is at Gold level", "You have a new card in the portal: Gold card")
                .doesNotContain("Your purchases stand");
    }

    @Test
    void theSubscriberHearsOfALevelAndACardThatGo() {
        load(new Feeds().person(BEA).sim("b", BEA).charges("b", "2026-07", "2026-11", 50_000));
        close("2026-11");
        load(new Feeds().charges("b", "2026-07", "2026-11", 500));

        repair(BEA, false);

        assertThat(signedIn(BEA).get("/").text("#news")).contains("has no level", "The card is no longer valid");
    }

    @Test
    void aRepairedMonthCanStillBeCorrected() {
        endWronglyInJuly();
        repair();

        load(new Feeds().add("charges", "2026-07,m,6000", "2026-08,m,1000"));
        close("2026-09");

        assertThat(balance(ANNA, "m")).isEqualTo(1240);
        assertThat(signedIn(ANNA).get("/points/entries/100000001-7").text(".sums"))
                .containsSubsequence("Total 100", "Total 20");
        assertThat(repair()).singleElement().asString().startsWith("Nothing needs a repair");
    }

    @Test
    void aPurchaseStandsAndItsShortfallIsADebtThatLaterPointsPayOff() {
        close("2026-08");
        RedemptionResult purchase = spend(ANNA, 1170);
        load(new Feeds().add("holds", "m,overdue,2026-07-20,2026-08-31"));

        repair();
        assertThat(member(ANNA, "m")).endsWith(",-170,,");
        assertThat(news()).contains("Your purchases stand");

        close("2026-09");
        reverse(purchase, 100L);
        assertThat(balance(ANNA, "m")).isEqualTo(30);
        repair(ANNA, false);
        assertThat(member(ANNA, "m")).endsWith(",30,2028-10-31,30");
    }

    @Test
    void aPurchaseDrawsOnARestoredLotThatWouldOtherwiseHaveExpired() {
        load(new Feeds().add("holds", "m,overdue,2026-07-31,2026-07-31").charges("m", "2026-12", "2028-08", 0));
        close("2026-08");
        spend(ANNA, 1070);
        clock.setDay("2028-09-10");
        close("2028-08");
        remove(new Feeds().add("holds", "m,overdue,2026-07-31"));

        assertThat(repair())
                .contains(
                        "  Points for 2026-07: +100",
                        "  Expiry worked out again: -30",
                        "  Lots usable through 2028-09-30: 30 → 100");
    }

    @Test
    void aPurchaseJustBeforeTheCloseThatForfeitsIsNoDebt() {
        load(new Feeds().add("contracts", "m," + ANNA + ",mobile,2026-01-01,2026-11-30"));
        close("2026-10");
        spend(ANNA, 300);
        close("2026-11");

        assertThat(repair(ANNA, false)).singleElement().asString().startsWith("Nothing needs a repair");
    }

    @Test
    void adjustmentsAndAWithdrawalStand() {
        load(new Feeds().add("holds", "m,overdue,2026-07-31,2026-07-31"));
        close("2026-08");
        withdrawCard(ANNA);
        addPoints(ANNA, 40);
        close("2026-11");
        assertThat(repair(ANNA, false)).singleElement().asString().startsWith("Nothing needs a repair");
        remove(new Feeds().add("holds", "m,overdue,2026-07-31"));

        assertThat(repair()).contains("  Points for 2026-07: +100", "  Forfeit worked out again: -100");
        assertThat(member(ANNA, "m")).isEqualTo("none,none,no,40,2028-12-31,40");
    }

    @Test
    void aRegistrationInThePortalCountsFromTheCloseThatItPreceded() {
        load(new Feeds().person(ANNA_TOO).sim("n", ANNA_TOO).charges("n", "2026-07", "2026-11", 500));
        close("2026-09");
        givePassword(ANNA_TOO);
        unify(signedIn(ANNA), ANNA_TOO);
        spend(ANNA, 50);
        close("2026-11");

        assertThat(repair(ANNA_TOO, false)).singleElement().asString().startsWith("Nothing needs a repair");
    }

    @Test
    void aMonthIsReplayedWithTheThresholdsOfItsTime() {
        close("2026-11");
        jdbc.sql("UPDATE closed_month SET terms = JSON_SET(terms, '$.levels.mobile.platinum', 400)")
                .update();

        assertThat(repair(ANNA, false))
                .contains("  Level of 100000001 m: Gold → Platinum")
                .noneMatch(line -> line.contains("Monthly scores changed: 0"));
        assertThat(news()).contains("the balance is still", "is at Platinum level");
    }

    @Test
    void aNewFrameworkAgreementDoesNotReachBackButAWrongOneIsPutRight() {
        close("2026-08");
        load(new Feeds().add("customers", ANNA + ",individual,Minta Anna,1970-01-01,,yes"));
        close("2026-10");
        assertThat(repair(ANNA, false)).singleElement().asString().startsWith("Nothing needs a repair");

        undo();
        repair();

        assertThat(member(ANNA, "m")).startsWith("gold,gold,yes,1400");
    }

    @Test
    void aCompanionsPointsMoveWithItsCorrectedParentAndLaterCorrectionsFollowThem() {
        load(new Feeds().person(BEA).goldSim("b", BEA, 0));
        load(new Feeds().add("contracts", "m," + ANNA + ",mobile,2026-01-01,,b"));
        close("2026-07");
        undo();

        repair();
        load(new Feeds().add("charges", "2026-07,m,6000"));
        close("2026-08");

        assertThat(List.of(balance(ANNA, "m"), balance(BEA, "b"))).containsExactly(1220L, 0L);
    }

    @Test
    void anUndoBeforeAnyCloseLeavesNothingWaiting() {
        close("2026-07");
        load(new Feeds().add("holds", "m,overdue,2026-07-10"));

        undo();

        assertThat(beans.getBean(RepairQueueRepository.class).countAccounts()).isZero();
    }

    @Test
    void theExampleBaseNeedsNoRepair() throws IOException {
        emptyEverything();
        load(TestFolders.example("programme/feeds"));
        close("2026-11");
        CustomerIds all = beans.getBean(CustomerRepository.class).chunkAfter(null);
        beans.getBean(RepairQueueRepository.class)
                .add(beans.getBean(PortfolioLoader.class).of(all));

        assertThat(repair()).containsExactly("Nothing needs a repair. Customers replayed: " + all.size() + ".");
    }

    @Test
    void anUnknownCustomerIsRefused() {
        assertThatThrownBy(() -> repair(BEA, false)).hasMessage("There is no customer 200000001.");
    }

    private String news() {
        return signedIn(ANNA).get("/").text("#news");
    }

    private void endWronglyInJuly() {
        load(new Feeds().add("contracts", "m," + ANNA + ",mobile,2026-01-01,2026-07-15"));
        close("2026-08");
        undo();
    }
}
