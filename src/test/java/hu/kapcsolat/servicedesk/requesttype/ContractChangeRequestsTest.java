package hu.kapcsolat.servicedesk.requesttype;

import static org.assertj.core.api.Assertions.assertThat;

import hu.kapcsolat.support.BundleFeeds;
import hu.kapcsolat.support.Feeds;
import hu.kapcsolat.support.ServiceDeskTest;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The requests that change a contract. Today is Thursday, 10 December 2026. */
class ContractChangeRequestsTest extends ServiceDeskTest {
    @BeforeEach
    void aHouseholdWithMagenta1() {
        load(BundleFeeds.magenta1(new Feeds().person(ANNA), ANNA, "")
                .add("levels", ANNA + ",m,gold,2026-01-01")
                .add("points", ANNA + ",m,2026-01-01,100"));
    }

    @ParameterizedTest
    @CsvSource({
        "individual, 2027-01-06, 422",
        "individual, 2027-01-07, 200",
        "individual, 2027-06-30, 200",
        "individual, 2027-07-01, 422",
        "business, 2027-03-31, 200",
        "business, 2027-04-01, 422"
    })
    void aSuspensionLastsSevenDaysToSixMonthsOrThreeForABusiness(String type, String last, int status) {
        load(new Feeds().add("customers", ANNA + "," + type + ",Minta Anna"));
        assertThat(review("tv/suspension", "first_day", "2027-01-01", "last_day", last)
                        .status())
                .isEqualTo(status);
    }

    @Test
    void aSuspensionBecomesAHoldAndPutsOffTheFixedTermUntilTheFeedMovesIt() {
        load(tvPlan("2027-03-31"));
        take(file("tv/suspension", "first_day", "2027-01-01", "last_day", "2027-01-10"), "resolve");
        load(tvPlan("2027-03-31"));
        assertThat(line("tv")).contains("Suspension, 1 January 2027 – 10 January 2027", "Until 10 April 2027");
        assertThat(review("tv/suspension", "first_day", "2027-01-11", "last_day", "2027-01-20")
                        .problems())
                .contains("another suspension");
        load(tvPlan("2027-04-11"));
        assertThat(line("tv")).contains("Until 11 April 2027");
    }

    @Test
    void sixFullMonthsEndTheContractAfterAWarning() {
        String[] halfAYear = {"first_day", "2027-01-01", "last_day", "2027-06-30"};
        assertThat(review("m/suspension", halfAYear).text())
                .contains(
                        "The fee is 1,500 Ft",
                        "ends for good on 30 June 2027",
                        "100 points",
                        "Magenta1 ends for good from 1 July 2027");
        take(file("m/suspension", halfAYear), "resolve");
        assertThat(line("m")).contains("Its last day is 30 June 2027");
    }

    @ParameterizedTest
    @CsvSource({
        "tel, notice, 2026-12-17, 422",
        "tel, notice, 2026-12-18, 200",
        "tv, notice, 2027-03-30, 422",
        "tv, notice, 2027-03-31, 200",
        "tv, breach, 2026-12-10, 200"
    })
    void cancellingTakesEightDaysAndNoFixedTermUnlessThereIsAGround(
            String contract, String ground, String last, int status) {
        load(tvPlan("2027-03-31"));
        assertThat(review(contract + "/cancellation", "ground", ground, "last_day", last)
                        .status())
                .isEqualTo(status);
    }

    @ParameterizedTest
    @CsvSource({"2026-12-31, 200", "2027-01-01, 422", "2027-06-29, 422", "2027-06-30, 200"})
    void aFixedTermThatHasYetToBeginBarsItsDaysToo(String last, int status) {
        load(new Feeds().add("plans", "tel,2027-01-01,Hoppá,4000,,500,2027-06-30"));

        assertThat(review("tel/cancellation", "ground", "notice", "last_day", last)
                        .status())
                .isEqualTo(status);
    }

    @Test
    void aCancellationSaysWhatTheOtherServicesLose() {
        assertThat(review("tel/cancellation", "ground", "notice", "last_day", "2026-12-31")
                        .text("#impact"))
                .contains("The multi-service discount goes from 25% to 20%.", "All your discounts together go from");
    }

    @Test
    void aSuspensionSaysThatMagenta1CarriesOn() {
        assertThat(review("tv/suspension", "first_day", "2027-01-01", "last_day", "2027-01-31")
                        .text("#impact"))
                .contains("Magenta1 carries on.");
    }

    @Test
    void aCancellationIsPreviewedAndBecomesAnEndDateThatStandsUntilTheFeedBringsOne() {
        String[] notice = {"ground", "notice", "last_day", "2026-12-31"};
        assertThat(review("m/cancellation", notice).text("#preview")).contains("Magenta1 ends for good", "100 points");
        take(file("m/cancellation", notice), "resolve");
        load(new Feeds().add("contracts", "m," + ANNA + ",mobile,2012-01-01,,,,06300000001"));
        assertThat(discounts("2027-01")).hasSize(4);
        load(new Feeds().add("contracts", "m," + ANNA + ",mobile,2012-01-01,2027-01-15"));
        assertThat(line("m")).contains("Its last day is 15 January 2027");
    }

    @ParameterizedTest
    @CsvSource({
        "tv/relocation, 2026-10-31, ''",
        "tv/relocation, 2026-11-01, penalty 3000",
        "m/transfer, 2026-10-16, ''",
        "m/transfer, 2026-10-26, penalty 10000"
    })
    void eachLateDayCostsAThirdOfTheFee(String path, String done, String paid) {
        clock.setDay("2026-10-01");
        String request = file(
                path,
                "new_address",
                "Új utca 1.",
                "new_holder",
                "Bea",
                "new_holder_contact",
                "b@example.org",
                "agreed",
                "true");
        clock.setDay("2026-12-10");
        take(request, "resolve", "done_on", done);
        assertThat(payouts()).isEqualTo(paid);
    }

    @Test
    void neitherGoesWithTheOtherNorWithARestrictionOrADebt() {
        file("tv/relocation", "new_address", "Új utca 1.");
        assertThat(review("tv/transfer").text("#objection")).contains("at the same time");
        assertThat(review("tv/relocation").text("#objection")).contains("already open");
        load(new Feeds().add("holds", "net,restricted,2026-12-01"));
        assertThat(review("net/relocation").text("#objection")).contains("restricted");
        assertThat(review("m/transfer", "new_holder", "Bea", "new_holder_contact", "bea@example.org", "agreed", "true")
                        .problems())
                .contains("debt");
    }

    @ParameterizedTest
    @CsvSource({
        "2026-11-30, 3 December 2026",
        "2026-04-01, 8 April 2026",
        "2026-10-21, 27 October 2026",
        "2026-05-22, 28 May 2026",
        "2026-12-10, 14 December 2026",
        "2026-12-22, 29 December 2026",
        "2027-12-21, 24 December 2027"
    })
    void barringTakesThreeHungarianWorkingDays(String day, String deadline) {
        clock.setDay(day);
        assertThat(review("tel/barring", "barring", "1", "premium", "barred").text("#asked"))
                .contains("Our deadline: " + deadline);
    }

    @ParameterizedTest
    @CsvSource({"2026-09-12, 422", "2026-09-11, 200"})
    void premiumRateNumbersOpenOnlyAfterNinetyDays(String activated, int status) {
        load(new Feeds().add("contracts", "new," + ANNA + ",phone," + activated));
        assertThat(review("new/barring", "barring", "0", "premium", "open").status())
                .isEqualTo(status);
    }

    @Test
    void aNewLineThatBillingHasOpenedMayStayOpen() {
        load(new Feeds().add("contracts", "new," + ANNA + ",phone,2026-12-01,,,,,,,premium-open"));
        assertThat(review("new/barring", "barring", "1", "premium", "open").status())
                .isEqualTo(200);
    }

    @Test
    void aBarringTakesThePlaceOfTheLast() {
        take(file("tel/barring", "barring", "1", "premium", "barred"), "resolve");
        take(file("tel/barring", "barring", "11", "premium", "open"), "resolve");
        assertThat(line("tel")).contains("Call barring Mobile Premium-rate numbers are open");
    }

    @Test
    void aSuspensionAndACancellationTogetherDoNotShortenAFixedTerm() {
        load(tvPlan("2027-03-31"));
        String[] notice = {"ground", "notice", "last_day", "2027-03-31"};
        String[] january = {"first_day", "2027-01-01", "last_day", "2027-01-31"};
        String suspension = file("tv/suspension", january);
        assertThat(review("tv/cancellation", notice).problems()).contains("suspension");
        take(suspension, "reject", "message", "No");
        take(file("tv/cancellation", notice), "resolve");
        assertThat(review("tv/suspension", january).problems()).contains("fixed term");
    }

    @Test
    void theCancellationThatCompletesAnAccountsEndWarnsOfItsPoints() {
        load(new Feeds().add("points", ANNA + ",,2026-01-01,50"));
        String[] notice = {"ground", "notice", "last_day", "2026-12-31"};
        file("tv/cancellation", notice);
        assertThat(review("net/cancellation", notice).text("#preview")).doesNotContain("would be lost");
        file("net/cancellation", notice);

        assertThat(review("tel/cancellation", notice).text("#preview")).contains("would be lost after");
    }

    @Test
    void aLossThatComesWithALaterEndIsShownWithItsDay() {
        load(new Feeds()
                .add(
                        "contracts",
                        "tv," + ANNA + ",tv,2012-01-01,2027-03-31",
                        "net," + ANNA + ",internet,2012-01-01,2026-11-30")
                .add("levels", ANNA + ",,gold,2026-01-01"));

        assertThat(review("tel/cancellation", "ground", "notice", "last_day", "2026-12-31")
                        .text("#preview"))
                .contains("Gold level would end on 31 March 2027");
    }

    @Test
    void aPriceRiseThatRepeatsTheTermKeepsASuspensionsExtension() {
        load(tvPlan("2027-06-30").add("plans", "tv,2027-02-01,IPTV Szuper Családi HD,6500,,,2027-06-30"));
        take(file("tv/suspension", "first_day", "2027-01-01", "last_day", "2027-01-31"), "resolve");
        load(new Feeds().add("plans", "tv,2027-03-01,IPTV Szuper Családi HD,7000,,,2027-06-30"));

        for (String day : List.of("2027-02-10", "2027-03-10")) {
            clock.setDay(day);
            assertThat(line("tv")).contains("Until 31 July 2027");
        }
    }

    @Test
    void aSuspensionThatEndsTheContractNamesNoLaterTerm() {
        load(tvPlan("2027-06-30"));

        assertThat(review("tv/suspension", "first_day", "2027-01-01", "last_day", "2027-06-30")
                        .text("#asked"))
                .contains("30 June 2027")
                .doesNotContain("December 2027");
    }

    @Test
    void anOpenSuspensionWithinALaterTermHoldsUpNoticeAndItsLastDayCanBeChosen() {
        load(new Feeds().add("plans", "tel,2027-01-01,Hoppá,4000,,500,2028-12-31"));
        String[] notice = {"ground", "notice", "last_day", "2028-12-31"};
        assertThat(review("tel/cancellation", notice).status()).isEqualTo(200);
        file("tel/suspension", "first_day", "2027-02-01", "last_day", "2027-02-28");

        assertThat(review("tel/cancellation", notice).problems()).contains("would move the end");
    }

    @Test
    void billingsWayToSayNoEndIsNeverShown() {
        load(tvPlan("9999-12-31")
                .add("contracts", "tv," + ANNA + ",tv,2012-01-01,9999-12-31")
                .add("holds", "tv,over_limit,2026-12-01,9999-12-31"));

        assertThat(line("tv") + signedIn(ANNA).get("/bundles").text("main")).doesNotContain("9999", "10000");
    }

    private String line(String contract) {
        return signedIn(ANNA).get("/services/" + contract).text("main");
    }

    private static Feeds tvPlan(String termEnd) {
        return new Feeds().add("plans", "tv,2012-01-01,IPTV Szuper Családi HD,6000,,," + termEnd);
    }
}
