package hu.kapcsolat.servicedesk.requesttype;

import static org.assertj.core.api.Assertions.assertThat;

import hu.kapcsolat.platform.text.References;
import hu.kapcsolat.support.BundleFeeds;
import hu.kapcsolat.support.Feeds;
import hu.kapcsolat.support.ServiceDeskTest;
import hu.kapcsolat.support.Visitor;
import java.util.Arrays;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The requests that move, defer or take back a change of contract. Today is Thursday, 10 December 2026. */
class AmendmentRequestsTest extends ServiceDeskTest {
    @BeforeEach
    void aHouseholdWithMagenta1AndAPriceList() {
        load(BundleFeeds.magenta1(new Feeds().person(ANNA), ANNA, "")
                .add("plans", "tv,2026-01-01,IPTV Szuper Családi HD,6000,,500,2027-03-31")
                .add(
                        "prices",
                        "mobile,Mobil M 2017,2026-01-01,8000",
                        "mobile,Mobil L 2017,2026-01-01,9000",
                        "mobile,Olcsó,2026-01-01,7000",
                        "internet,Lassú,2026-01-01,3000",
                        "mobile,Lejárt,2026-01-01,1,2026-12-09",
                        "mobile,Jövő,2027-06-01,1",
                        "mobile,Céges,2026-01-01,1,,business"));
    }

    @Test
    void plansAreRankedByWhatTheHouseholdWouldPayAndNotByTheirPrice() {
        Visitor.Answer page = signedIn(ANNA).get("/bundles/what-if?contract=m&change=MOVE");

        assertThat(page.page().select("#plans span strong").eachText()).containsExactly("Mobil L 2017", "Olcsó");
        assertThat(page.text("#plans .amount")).isEqualTo("17,287 Ft +750 Ft 17,537 Ft +1,000 Ft");
        assertThat(signedIn(ANNA)
                        .get("/bundles/what-if?contract=net&change=MOVE")
                        .text("#plans .error"))
                .isEqualTo("It would end Magenta1");
        assertThat(page.page().select("#ask").attr("href")).startsWith("/services/m/plan?plan=Mobil");
    }

    @Test
    void aPlanChangeKeepsThePriceThatItWasAskedAt() {
        assertThat(review("m/plan", "plan", "Céges").status()).isEqualTo(422);
        String change = file("m/plan", "plan", "Mobil L 2017");
        load(new Feeds().add("prices", "mobile,Mobil L 2017,2026-12-11,9900"));
        clock.setDay("2026-12-14");
        take(change, "resolve");

        assertThat(signedIn(ANNA).get("/services/m").text()).contains("Mobil L 2017", "9,000 Ft");
        assertThat(request(change).text()).contains("Your plan is Mobil L 2017 from 14 December 2026");
    }

    @ParameterizedTest
    @CsvSource({"2026-12-15T23:59, Time left", "2026-12-16T00:00, Overdue"})
    void aPlanChangeIsDueInFiveDays(String time, String state) {
        String change = file("m/plan", "plan", "Olcsó");
        at(time);
        assertThat(request(change).text("#state")).startsWith(state);
    }

    @ParameterizedTest
    @CsvSource({"2027-01-09, 302", "2027-01-10, 422"})
    void itCanBePutOffToTheThirtiethDay(String day, int status) {
        String change = file("m/plan", "plan", "Olcsó");
        assertThat(agent().post("/staff/requests/" + change + "/extend", "new_deadline", day, "message", "No capacity")
                        .status())
                .isEqualTo(status);
    }

    @ParameterizedTest
    @CsvSource({"Minta Anna, 422", "Példáné Minta Anna, 200"})
    void aChangeOfNameNeedsANewName(String name, int status) {
        assertThat(review("m/name", "new_name", name).status()).isEqualTo(status);
    }

    @ParameterizedTest
    @CsvSource({"2026-11-30, true", "2026-11-27, false"})
    void anOrderCanBeWithdrawnForEightWorkingDays(String ordered, boolean inTime) {
        load(new Feeds().add("contracts", "new," + ANNA + ",internet,,,,,," + ordered));
        assertThat(signedIn(ANNA).get("/services/new/withdrawal").text().contains("working days for withdrawing ended"))
                .isEqualTo(!inTime);
    }

    @Test
    void aWithdrawalEndsTheOrderAndIsNotOfferedOnceItIsInstalled() {
        load(new Feeds().add("contracts", "new," + ANNA + ",internet,,,,,,2026-12-08"));
        take(file("new/withdrawal"), "resolve");

        assertThat(signedIn(ANNA).get("/services/new").text()).contains("10 December 2026");
        assertThat(signedIn(ANNA).get("/services/net").page().select("a[href$=/withdrawal]"))
                .isEmpty();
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
        assertThat(review(contract + "/cancellation", "ground", ground, "told_on", told, "last_day", "2026-12-10")
                        .status())
                .isEqualTo(status);
    }

    @ParameterizedTest
    @CsvSource({"2026-12-17, true", "2026-12-18, false"})
    void anAcceptedCancellationCanBeTakenBackBeforeItsDay(String day, boolean goesOn) {
        take(file("tel/cancellation", "ground", "notice", "last_day", "2026-12-18"), "resolve");
        clock.setDay(day);
        review("tel/revocation", "confirm", "true", "reference", References.next('S'));

        assertThat(signedIn(ANNA).get("/services/tel").text().contains("Its last day is"))
                .isEqualTo(!goesOn);
    }

    @Test
    void aSuspensionWithNoEndLastsSevenDaysAtLeastAndMovesTheTermByWhatItLasted() {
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
        take(file("tv/suspension", "first_day", "2027-01-01", "last_day", "2027-06-30"), "resolve");
        file("tv/resumption");

        assertThat(signedIn(ANNA).get("/services/tv").text())
                .contains("Until 31 March 2027")
                .doesNotContain("Its last day is", "30 June 2027");
    }

    @Test
    void afterADeathASuspensionIsFreeAndAnHeirCanTakeOverADebt() {
        load(new Feeds().add("holds", "net,overdue,2026-12-01"));
        String[] transfer = {
            "new_holder", "Minta Bea", "new_holder_contact", "bea@example.org", "agreed", "true", "death", "true"
        };

        assertThat(review("tel/suspension", "first_day", "2027-01-01", "open_ended", "true", "death", "true")
                        .text())
                .contains("This suspension is free");
        assertThat(review("tel/transfer", transfer).text()).contains("takes on any unpaid bills");
        assertThat(review("tel/transfer", Arrays.copyOf(transfer, 6)).status()).isEqualTo(422);
    }

    @ParameterizedTest
    @CsvSource({"2026-12-25, false", "2026-12-26, true"})
    void aRelocationThatIsDeferredWithinFifteenDaysOwesNoPenalty(String deferredOn, boolean pays) {
        String relocation = file("net/relocation", "new_address", "Új utca 1.");
        clock.setDay(deferredOn);
        agent().post(
                        "/staff/requests/" + relocation + "/extend",
                        "quarter",
                        "2027-03-31",
                        "message",
                        "No cable there yet");
        clock.setDay("2027-03-10");
        take(relocation, "resolve", "done_on", "2027-03-10");

        assertThat(payouts().startsWith("penalty")).isEqualTo(pays);
    }
}
