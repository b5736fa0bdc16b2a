package hu.kapcsolat.servicedesk.requesttype;

import static org.assertj.core.api.Assertions.assertThat;

import hu.kapcsolat.support.Feeds;
import hu.kapcsolat.support.Visitor;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CancellationTest extends ContractRequestTest {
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

    @ParameterizedTest
    @CsvSource({
        "tel, any_change, 2026-12-02, 200",
        "tel, any_change, 2026-12-01, 422",
        "tv, any_change, 2026-12-02, 200",
        "tel, changed_terms, 2026-11-25, 200",
        "tel, changed_terms, 2026-11-24, 422",
        "tv, changed_terms, 2026-12-09, 422",
        "tv, changed_discounts, 2026-11-25, 200",
        "tv, changed_discounts, 2026-11-24, 422",
        "tv, death, '', 200"
    })
    void changedTermsGiveEightDaysOrFifteenAndADeathLiftsAFixedTerm(
            String contract, String ground, String told, int status) {
        load(tvPlan("2027-03-31"));
        assertThat(review(contract + "/cancellation", "ground", ground, "told_on", told, "last_day", "2026-12-10")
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
    void aCancellationIsPreviewedAndBecomesAnEndDateThatStandsUntilTheFeedBringsOne() {
        String[] notice = {"ground", "notice", "last_day", "2026-12-31"};
        assertThat(review("m/cancellation", notice).text("#preview")).contains("Magenta1 ends for good", "100 points");
        take(file("m/cancellation", notice), "resolve");
        load(new Feeds().add("contracts", "m," + ANNA + ",mobile,2012-01-01,,,,06300000001"));
        assertThat(discounts("2027-01")).hasSize(4);
        load(new Feeds().add("contracts", "m," + ANNA + ",mobile,2012-01-01,2027-01-15"));
        assertThat(line("m")).contains("Its last day is 15 January 2027");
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
    void anOpenSuspensionWithinALaterTermHoldsUpNoticeAndItsLastDayCanBeChosen() {
        load(new Feeds().add("plans", "tel,2027-01-01,Hoppá,4000,,500,2028-12-31"));
        String[] notice = {"ground", "notice", "last_day", "2028-12-31"};
        assertThat(review("tel/cancellation", notice).status()).isEqualTo(200);
        file("tel/suspension", "first_day", "2027-02-01", "last_day", "2027-02-28");

        assertThat(review("tel/cancellation", notice).problems()).contains("would move the end");
    }

    @Test
    void anOpenSuspensionOutsideAnyTermDoesNotHoldUpNotice() {
        file("tel/suspension", "first_day", "2027-02-01", "last_day", "2027-02-28");

        assertThat(review("tel/cancellation", "ground", "notice", "last_day", "2027-03-31")
                        .status())
                .isEqualTo(200);
    }

    @ParameterizedTest
    @CsvSource({
        "tel, 'With 8 days’ notice, the earliest last day is 18 December 2026'",
        "tv, The fixed term runs until 31 March 2027"
    })
    void aDayThatIsTooSoonIsRefusedWithWhatBarsIt(String contract, String reason) {
        load(tvPlan("2027-03-31"));

        assertThat(review(contract + "/cancellation", "ground", "notice", "last_day", "2026-12-15")
                        .problems())
                .contains(reason);
    }

    @ParameterizedTest
    @CsvSource({"individual, true", "business, false"})
    void aDeathIsAGroundOnlyForAnIndividualAndAsksForTheCertificate(String type, boolean accepted) {
        load(new Feeds().add("customers", ANNA + "," + type + ",Minta Anna"));

        Visitor.Answer answer = review("tel/cancellation", "ground", "death", "last_day", "2026-12-10");

        assertThat(answer.status()).isEqualTo(accepted ? 200 : 422);
        assertThat(answer.text("#asked").contains("attach the death certificate"))
                .isEqualTo(accepted);
    }

    @ParameterizedTest
    @CsvSource({"2012-01-01, 2026-12-18, false", "2012-01-01, 2026-12-19, true", "2027-01-01, '', false"})
    void itIsOfferedWhileNoticeCouldStillEndTheContractSooner(String firstDay, String lastDay, boolean offered) {
        load(new Feeds().add("contracts", "new," + ANNA + ",phone," + firstDay + "," + lastDay));

        assertThat(offered("new").contains("cancellation")).isEqualTo(offered);
    }
}
