package hu.kapcsolat.servicedesk.requesttype;

import static org.assertj.core.api.Assertions.assertThat;

import hu.kapcsolat.support.Feeds;
import hu.kapcsolat.support.Visitor;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PlanMoveTest extends ContractRequestTest {
    @BeforeEach
    void aPriceListAndATermDiscount() {
        load(new Feeds()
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

    @Test
    void itIsOfferedOnlyInForceAndWithSomethingToMoveTo() {
        load(new Feeds().add("contracts", "net," + ANNA + ",internet,2012-01-01,2026-12-09"));

        assertThat(offered("m")).contains("plan");
        assertThat(offered("tv")).isNotEmpty().doesNotContain("plan");
        assertThat(offered("net")).isNotEmpty().doesNotContain("plan");
    }

    @Test
    void itsReviewNamesTheFixedTermAndWhatTheBundleLoses() {
        load(new Feeds().add("plans", "net,2026-01-01,Otthoni Internet 100,8000,,500,2027-03-31"));

        Visitor.Answer review = review("net/plan", "plan", "Lassú");

        assertThat(review.text("#asked")).contains("in 5 days if we can", "still runs until 31 March 2027");
        assertThat(review.text("#preview")).contains("Magenta1 ends");
    }

    @Test
    void eachPriceIsItsOwnPlansAndARejectionChangesNothing() {
        String rejected = file("m/plan", "plan", "Mobil L 2017");
        take(rejected, "reject", "message", "Not in your area");
        assertThat(request(rejected).text()).doesNotContain("Your plan is");

        take(file("m/plan", "plan", "Olcsó"), "resolve");
        assertThat(line("m")).contains("Olcsó", "7,000 Ft");
    }

    @Test
    void aReopenedOneHasFiveDaysAgainUnlessAnotherIsOpen() {
        String first = file("m/plan", "plan", "Olcsó");
        take(first, "resolve");
        String second = file("m/plan", "plan", "Mobil L 2017");
        signedIn(ANNA).post("/requests/" + first + "/reopen", "message", "Too soon");
        assertThat(request(first).text("#history")).doesNotContain("Too soon");

        take(second, "reject", "message", "No");
        clock.setDay("2026-12-20");
        signedIn(ANNA).post("/requests/" + first + "/reopen", "message", "Still the old plan");
        assertThat(request(first).text("#deadline")).isEqualTo("25 December 2026");
    }

    @Test
    void aMoveThatALaterOneHasReplacedCannotBeReopened() {
        String first = file("m/plan", "plan", "Mobil L 2017");
        take(first, "resolve");
        take(file("m/plan", "plan", "Olcsó"), "resolve");

        assertThat(signedIn(ANNA)
                        .post("/requests/" + first + "/reopen", "message", "Again")
                        .problems())
                .contains("has been resolved since");
        assertThat(line("m")).contains("Olcsó");
    }

    @Test
    void resolvingAgainDoesNotRepeatTheMoveOverBillingsLaterPlan() {
        String move = file("m/plan", "plan", "Mobil L 2017");
        take(move, "resolve");
        clock.setDay("2026-12-15");
        load(new Feeds().add("plans", "m,2026-12-14,Olcsó,7000"));
        signedIn(ANNA).post("/requests/" + move + "/reopen", "message", "A question");
        take(move, "resolve");

        assertThat(line("m")).contains("Olcsó").doesNotContain("Mobil L 2017");
    }

    @Test
    void aPlanThatWasComparedFromADayBeginsOnThatDay() {
        Visitor anna = signedIn(ANNA);
        Visitor.Answer form = anna.get(anna.get("/bundles/what-if?contract=m&change=MOVE&from=2027-06-01")
                .page()
                .select("#ask")
                .attr("href"));
        String move = file("m/plan", "plan", "Mobil L 2017", "not_before", form.value("not_before"));
        assertThat(request(move).text("#deadline")).isEqualTo("1 June 2027");
        take(move, "resolve");

        assertThat(line("m")).contains("Mobil M 2017");
        clock.setDay("2027-06-01");
        assertThat(line("m")).contains("Mobil L 2017");
    }
}
