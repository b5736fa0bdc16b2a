package hu.kapcsolat.servicedesk.requesttype;

import static org.assertj.core.api.Assertions.assertThat;

import hu.kapcsolat.support.Feeds;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ResumptionTest extends ContractRequestTest {
    @Test
    void aSuspensionWithNoEndLastsSevenDaysAtLeastAndMovesTheTermByWhatItLasted() {
        load(tvPlan("2027-03-31"));
        take(file("tv/suspension", "first_day", "2027-01-01", "open_ended", "true"), "resolve");
        assertThat(signedIn(ANNA).get("/services/tv").text())
                .contains("1 January 2027 – 29 June 2027")
                .doesNotContain("Its last day is");
        clock.setDay("2027-01-03");
        assertThat(review("tv/resumption", "last_day", "2027-01-06").status()).isEqualTo(422);

        file("tv/resumption", "last_day", "2027-01-07");

        assertThat(signedIn(ANNA).get("/services/tv").text())
                .contains("1 January 2027 – 7 January 2027", "Until 7 April 2027");
    }

    @Test
    void aSuspensionThatHasNotBegunIsCalledOffWithTheEndThatItWouldHaveBrought() {
        load(tvPlan("2027-03-31"));
        take(file("tv/suspension", "first_day", "2027-01-01", "last_day", "2027-06-30"), "resolve");
        file("tv/resumption");

        assertThat(signedIn(ANNA).get("/services/tv").text())
                .contains("Until 31 March 2027")
                .doesNotContain("Its last day is", "30 June 2027");
    }

    @ParameterizedTest
    @CsvSource({
        "suspended, 2026-12-01, 2026-12-11, '', true",
        "suspended, 2026-12-01, 2026-12-10, '', false",
        "suspended, 2026-12-08, 2026-12-14, '', false",
        "suspended, 2026-12-11, 2026-12-17, '', true",
        "suspended, 2026-12-01, '', requested, true",
        "suspended, 2026-12-01, '', debt, false",
        "restricted, 2026-12-01, '', '', false"
    })
    void itIsOfferedForARequestedSuspensionThatCanStillBeShortened(
            String hold, String from, String until, String reason, boolean offered) {
        load(new Feeds().add("holds", String.join(",", "tv", hold, from, until, reason)));

        assertThat(offered("tv").contains("resumption")).isEqualTo(offered);
    }

    @ParameterizedTest
    @CsvSource({
        "2026-12-31, 2026-12-30, 200",
        "2026-12-31, 2026-12-31, 422",
        "'', 2027-12-10, 200",
        "'', 2027-12-11, 422"
    })
    void theNewLastDayComesBeforeTheOldOneOrWithinAYear(String until, String last, int status) {
        load(new Feeds().add("holds", "tv,suspended,2026-12-01," + until));

        assertThat(review("tv/resumption", "last_day", last).status()).isEqualTo(status);
    }

    @Test
    void itSaysWhenTheServiceIsBackOrThatItNeverStops() {
        load(new Feeds().add("holds", "tv,suspended,2026-12-01", "tel,suspended,2027-01-01,2027-01-31"));

        assertThat(review("tv/resumption", "last_day", "2026-12-14").text("#asked"))
                .contains("The service is back from 15 December 2026");
        assertThat(review("tel/resumption").text("#asked"))
                .contains("The suspension from 1 January 2027 will not take place");
    }

    @Test
    void shorteningBillingsOwnSuspensionLeavesTheTermToBilling() {
        load(tvPlan("2027-03-31").add("holds", "tv,suspended,2026-12-01,2026-12-31"));
        take(file("tv/suspension", "first_day", "2027-02-01", "last_day", "2027-02-10"), "resolve");

        file("tv/resumption", "last_day", "2026-12-10");

        assertThat(line("tv")).contains("1 December 2026 – 10 December 2026", "Until 10 April 2027");
    }
}
