package hu.kapcsolat.servicedesk.requesttype;

import static org.assertj.core.api.Assertions.assertThat;

import hu.kapcsolat.support.Feeds;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SuspensionTest extends ContractRequestTest {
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

    @Test
    void aSuspensionSaysThatMagenta1CarriesOn() {
        assertThat(review("tv/suspension", "first_day", "2027-01-01", "last_day", "2027-01-31")
                        .text("#impact"))
                .contains("Magenta1 carries on.");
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
    void billingsWayToSayNoEndIsNeverShown() {
        load(tvPlan("9999-12-31")
                .add("contracts", "tv," + ANNA + ",tv,2012-01-01,9999-12-31")
                .add("holds", "tv,over_limit,2026-12-01,9999-12-31"));

        assertThat(line("tv") + signedIn(ANNA).get("/bundles").text("main")).doesNotContain("9999", "10000");
    }

    @Test
    void oneWithNoEndNamesItsLatestDayAndWhatThatDoesToTheTerm() {
        load(tvPlan("2027-03-31"));

        assertThat(review("tv/suspension", "first_day", "2027-01-01", "open_ended", "true")
                        .text("#asked"))
                .contains("It cannot last beyond 29 June 2027", "fixed term, which will end on 27 September 2027");
    }

    @ParameterizedTest
    @CsvSource({"suspended, 2027-01-11, 422", "suspended, 2027-01-12, 200", "restricted, 2027-01-05, 200"})
    void onlyASuspensionThatItWouldRunIntoIsInItsWay(String hold, String from, int status) {
        load(new Feeds().add("holds", "tv," + hold + "," + from + ",2027-01-31"));

        assertThat(review("tv/suspension", "first_day", "2027-01-01", "last_day", "2027-01-10")
                        .status())
                .isEqualTo(status);
    }

    @ParameterizedTest
    @CsvSource({"2026-12-09, false", "2026-12-31, true"})
    void itIsOfferedOnlyWhileTheContractIsInForce(String lastDay, boolean offered) {
        load(new Feeds().add("contracts", "tel," + ANNA + ",phone,2012-01-01," + lastDay));

        assertThat(offered("tel").contains("suspension")).isEqualTo(offered);
    }
}
