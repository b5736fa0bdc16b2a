package hu.kapcsolat.loyalty.ledger;

import static org.assertj.core.api.Assertions.assertThat;

import hu.kapcsolat.customer.contract.ContractOwnerRepository;
import hu.kapcsolat.customer.directory.CustomerRepository;
import hu.kapcsolat.loyalty.redemption.DeclineReason;
import hu.kapcsolat.loyalty.redemption.RedemptionResult;
import hu.kapcsolat.support.Feeds;
import hu.kapcsolat.support.Fixtures;
import hu.kapcsolat.support.SpendingTest;
import hu.kapcsolat.support.Visitor;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A net bill of 5,000 Ft scores 100. */
class CorrectionsTest extends SpendingTest {

    @Test
    void aRiseJoinsTheOriginalLotAndShowsTheOldSumBesideTheNew() {
        octoberClosed(5000);
        correctOctober(7000);

        assertThat(member(ANNA, "m")).endsWith(",140,2028-11-30,140");
        Visitor anna = signedIn(ANNA);
        assertThat(anna.get("/points").text("#statement")).contains("Correction for October 2026", "Mobile m");
        assertThat(said).contains("Replayed 1 account whose past had changed: 1 corrected, by +40 points in all.");
        assertThat(anna.get("/points/entries/100000001-2").text(".sums"))
                .containsSubsequence("The old sum", "Total 100", "The new sum", "Total 140");
        assertThat(anna.get("/points/entries/100000001-1").text(".sums"))
                .as("the credit as it was made")
                .contains("Total 100");
    }

    @Test
    void aChargeThatArrivesLateForAnEarningUnitOpensALotWithTheOldDate() {
        startWith(new Feeds().person(ANNA).goldSim("m", ANNA, 0).sim("n", ANNA).charges("n", "2026-10", "2026-11", 0));
        close("2026-10");
        load(new Feeds().charges("n", "2026-10", "2026-10", 9000));

        correctOctober(5000);

        assertThat(member(ANNA, "m")).endsWith(",100,2028-11-30,100");
        assertThat(balance(ANNA, "n")).as("it was not earning").isZero();
    }

    @Test
    void aFallComesFromItsLotThenFromOthersAndTheRestIsADebtThatCreditsPayOff() {
        startWith(new Feeds()
                .person(ANNA)
                .goldSim("m", ANNA, 0)
                .charges("m", "2026-08", "2026-08", 5000)
                .charges("m", "2026-09", "2026-09", 1500));
        close("2026-09");
        spend(ANNA, 80);
        load(new Feeds()
                .charges("m", "2026-08", "2026-08", 0)
                .charges("m", "2026-10", "2026-10", 0)
                .charges("m", "2026-11", "2026-11", 4000));

        close("2026-10");
        assertThat(ledger())
                .anyMatch(row -> row.contains(",correction,-100,2026-08,m,,100000001-1:-100,0,"))
                .anyMatch(row -> row.contains(",repair_spend,0,,,,100000001-1:80|100000001-2:-30,50,"));
        assertThat(member(ANNA, "m")).endsWith(",-50,,");
        assertThat(signedIn(ANNA).get("/").text("#attention")).contains("took back 50 points more than you had");
        assertThat(spend(ANNA, 1)).isEqualTo(new RedemptionResult.Declined(DeclineReason.TOO_FEW_POINTS));

        close("2026-11");
        assertThat(member(ANNA, "m")).endsWith(",30,2028-12-31,30");
    }

    @Test
    void pointsThatExpiredUnspentAreNotTakenTwice() {
        clock.setDay("2026-02-10");
        startWith(new Feeds().person(ANNA).goldSim("m", ANNA, 0).charges("m", "2026-01", "2028-04", 5000));
        close("2026-01");
        spend(ANNA, 60);
        clock.setDay("2028-05-10");
        close("2028-02");

        load(new Feeds().charges("m", "2026-01", "2026-01", 3500));
        close("2028-03");
        load(new Feeds().charges("m", "2026-01", "2026-01", 0));
        close("2028-04");

        // The points had expired unspent, or paid for a purchase that points which expired later now pay for.
        assertThat(ledger())
                .filteredOn(row -> row.contains(",correction,") || row.contains(",repair_expiry,"))
                .map(row -> row.split(",", -1)[5])
                .containsExactlyInAnyOrder("-30", "-70", "30", "70");
    }

    @Test
    void whatACorrectionAddsToAnAccountThatHasForfeitedSinceIsForfeitedToo() {
        startWith(new Feeds()
                .person(ANNA)
                .goldSim("m", ANNA, 0)
                .charges("m", "2026-01", "2026-11", 5000)
                .add("holds", "m,suspended,2026-02-01,2026-03-20"));
        close("2026-10");

        load(new Feeds().charges("m", "2026-01", "2026-01", 9000));
        close("2026-11");

        assertThat(ledger())
                .anyMatch(row -> row.contains(",correction,80,"))
                .anyMatch(row -> row.contains(",repair_forfeit,-80,"));
        assertThat(balance(ANNA, "m")).isEqualTo(100);
    }

    @Test
    void aCorrectedBillMovesLevelsAsTheRightBillWouldHave() {
        startWith(new Feeds()
                .person(ANNA)
                .sim("won", ANNA)
                .sim("short", ANNA)
                .charges("won", "2026-01", "2026-11", 3000)
                .charges("short", "2026-01", "2026-11", 2500));
        close("2026-10");

        load(new Feeds().charges("won", "2026-05", "2026-05", 0).charges("short", "2026-05", "2026-05", 5500));
        close("2026-11");

        assertThat(member(ANNA, "won")).startsWith("none,none,no,0,");
        assertThat(member(ANNA, "short"))
                .as("it won Gold with the close of August")
                .startsWith("gold,gold,yes,150,");
    }

    @Test
    void aChangeThatIsNotScoredOrIsTakenBackIsNoCorrection() {
        octoberClosed(5000);
        load(new Feeds().add("charges", "2026-10,m,9000"));
        load(new Feeds().add("charges", "2026-10,m,5000,,6350"));
        close("2026-11");

        assertThat(ledger()).hasSize(2);
    }

    @Test
    void aCompanionsZeroMonthIsCorrectedOnTheAccountThatEarnedThen() {
        startWith(new Feeds()
                .person(ANNA, ANNA_TOO, BEA)
                .sim("parent", ANNA)
                .goldSim("gold", ANNA_TOO, 0)
                .add("contracts", "m," + BEA + ",mobile,2026-01-01,,parent")
                .add("levels", BEA + ",m,gold,2026-01-01")
                .charges("m", "2026-10", "2026-11", 0));
        close("2026-10");
        load(new Feeds().add("registrations", ANNA + "," + ANNA_TOO + ",2026-11-05"));

        correctOctober(5000);

        assertThat(List.of(balance(BEA, "m"), balance(ANNA, "parent")))
                .map(Number::longValue)
                .containsExactly(100L, 0L);
    }

    @ParameterizedTest
    @CsvSource({"0, 5000, 100", "5000, 7000, 140", "5000, 1000, 20"})
    void aFormerCompanionsMonthIsCorrectedOnItsParentThoughAnotherChunkClosesThat(
            int billed, int corrected, long points) {
        Feeds feeds = new Feeds().person(ANNA, BEA);
        IntStream.range(0, CustomerRepository.CHUNK_SIZE)
                .forEach(between -> feeds.person(String.valueOf(150_000_000 + between)));
        load(feeds.goldSim("parent", ANNA, 0)
                .add("contracts", "m," + BEA + ",mobile,2026-01-01,,parent")
                .add("levels", BEA + ",m,gold,2026-01-01")
                .charges("m", "2026-10", "2026-10", billed)
                .charges("m", "2026-11", "2026-11", 0));
        close("2026-10");
        load(new Feeds().add("contracts", "m," + BEA + ",mobile,2026-01-01,,"));

        correctOctober(corrected);

        assertThat(Stream.of(ANNA, BEA)
                        .map(id -> Fixtures.ids(id)
                                .plus(beans.getBean(ContractOwnerRepository.class)
                                        .linkedByCompanions(Fixtures.ids(id)))
                                .toList()))
                .as("whichever chunk comes first closes both")
                .containsOnly(Fixtures.ids(ANNA, BEA).toList());
        assertThat(List.of(balance(ANNA, "parent"), balance(BEA, "m"))).containsExactly(points, 0L);
    }

    @Test
    void aZeroMonthsLotKeepsTheTermOfItsTime() {
        octoberClosed(0);
        assertThat(jdbc.sql("UPDATE closed_month SET terms = JSON_SET(terms, '$.lotMonths', 36)")
                        .update())
                .as("as if the term had been a year longer")
                .isOne();

        correctOctober(5000);

        assertThat(member(ANNA, "m")).endsWith(",100,2029-11-30,100");
    }

    @Test
    void aMonthEarnedBeforeAFrameworkAgreementIsStillCorrected() {
        octoberClosed(5000);
        load(new Feeds().add("customers", ANNA + ",individual,Minta Anna,1970-01-01,,yes"));

        correctOctober(7000);

        assertThat(member(ANNA, "m")).isEqualTo("none,none,no,140,2028-11-30,140");
    }

    private void octoberClosed(int net) {
        load(new Feeds()
                .person(ANNA)
                .goldSim("m", ANNA, 0)
                .charges("m", "2026-10", "2026-10", net)
                .charges("m", "2026-11", "2026-11", 0));
        close("2026-10");
    }

    private void correctOctober(int net) {
        load(new Feeds().charges("m", "2026-10", "2026-10", net));
        close("2026-11");
    }
}
