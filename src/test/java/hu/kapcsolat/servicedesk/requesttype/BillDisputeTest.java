package hu.kapcsolat.servicedesk.requesttype;

import static hu.kapcsolat.servicedesk.requesttype.RequestFixtures.request;
import static org.assertj.core.api.Assertions.assertThat;

import hu.kapcsolat.servicedesk.request.RequestsExport;
import hu.kapcsolat.support.Feeds;
import hu.kapcsolat.support.ServiceDeskTest;
import java.time.LocalDate;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BillDisputeTest extends ServiceDeskTest {
    private static final String[] CLAIM = claim("2026-10", "10 000", "repayment");

    @BeforeEach
    void aBillDueOnTheTwentieth() {
        startWith(new Feeds().person(ANNA).sim("m", ANNA).add("charges", "2026-10,m,10000,,12700,INV-1,2026-11-20"));
    }

    @ParameterizedTest
    @CsvSource({"2027-11-20, true", "2027-11-21, false"})
    void itIsRefusedOverAYearAfterTheDueDate(String day, boolean inTime) {
        clock.setDay(day);
        assertThat(review("m/dispute", CLAIM).text("#objection").isEmpty()).isEqualTo(inTime);
    }

    @ParameterizedTest
    @CsvSource({"2026-11-20, 2026-11-25, false", "2026-11-20, 2026-11-26, true", "2026-11-21, 2026-12-10, false"})
    void theDueDateMovesIfItWasFiledInTimeAndNotRejectedInFiveDays(String filed, String rejected, boolean moves) {
        clock.setDay(filed);
        String dispute = file("m/dispute", CLAIM);
        clock.setDay(rejected);
        take(dispute, "reject", "message", "You were abroad.");
        assertThat(request(dispute).text("#history")).contains("NMHH", "You were abroad.");
        assertThat(rows(csv -> beans.getBean(RequestsExport.class).writeTo(csv, LocalDate.EPOCH))
                        .get(1))
                .contains("INV-1", ",rejected,")
                .matches(row -> row.contains("new_due_on\"\":\"\"2026-11-26") == moves);
    }

    @ParameterizedTest
    @CsvSource({"2026-11-10, repayment 7339", "'', credit 7300"})
    void whatIsUpheldComesBackWithInterestFromItsPayment(String paidOn, String paid) {
        load(paid(paidOn));
        take(file("m/dispute", CLAIM), "resolve", "upheld", "7300");
        assertThat(payouts()).isEqualTo(paid);
    }

    @Test
    void anAnswerIsDueByTheEndOfTheThirtiethDayUnlessExtended() {
        at("2026-10-01T08:00");
        String complaint = file("m/complaint", "description", "Rude");
        at("2026-10-31T23:59:59");
        assertThat(request(complaint).text("#state")).startsWith("Time left");
        at("2026-11-01T00:00");
        assertThat(request(complaint).text("#state")).startsWith("Overdue");
        take(complaint, "extend", "new_deadline", "2026-11-15", "message", "We need the recording.");
        assertThat(request(complaint).text("#deadline")).isEqualTo("15 November 2026");
    }

    @Test
    void aBillIsNotRepaidTwice() {
        String first = file("m/dispute", CLAIM);
        String second = file("m/dispute", CLAIM);
        take(first, "resolve", "upheld", "10000");
        assertThat(agent().post("/staff/requests/" + second + "/resolve", "upheld", "2701")
                        .problems())
                .endsWith("to 2,700");
        assertThat(review("m/dispute", CLAIM).problems()).contains("2,700 Ft");
    }

    @ParameterizedTest
    @CsvSource({"2028-02-01, true", "2028-02-02, false"})
    void aPaidBillCanBeDisputedForAYearFromItsPayment(String day, boolean inTime) {
        load(paid("2027-02-01"));
        clock.setDay(day);
        assertThat(review("m/dispute", CLAIM).text("#objection").isEmpty()).isEqualTo(inTime);
    }

    @Test
    void aRejectionNamesTheConciliationBoardAndTheDaysToAppeal() {
        String dispute = file("m/dispute", CLAIM);
        take(dispute, "reject", "message", "You were abroad.");
        assertThat(request(dispute).text("#history")).contains("conciliation board", "15 days, by 25 December 2026");
    }

    @Test
    void aReopenedDisputePaysOnlyWhatIsUpheldBeyondTheFirstTime() {
        String dispute = file("m/dispute", CLAIM);
        take(dispute, "resolve", "upheld", "3000");
        signedIn(ANNA).post("/requests/" + dispute + "/reopen", "message", "There is more");
        take(dispute, "resolve", "upheld", "10000");
        assertThat(payouts()).isEqualTo("credit 3000, credit 7000");
    }

    @Test
    void onlyBillsThatCanStillBeDisputedAreListed() {
        load(new Feeds()
                .charges("m", "2025-07", "2026-09", 5000)
                .add("charges", "2025-06,m,5000,,6350,,2025-07-20,,2026-01-05"));

        assertThat(signedIn(ANNA)
                        .get("/services/m/dispute")
                        .page()
                        .select("[name=invoice]")
                        .eachAttr("value"))
                .hasSize(13)
                .endsWith("2025-11", "2025-06");
    }

    @Test
    void aContractWithNoBillHasNothingToDispute() {
        load(new Feeds().sim("new", ANNA));

        assertThat(signedIn(ANNA).get("/services/new/dispute").status()).isEqualTo(404);
    }

    @Test
    void aClaimThatIsTooLateIsToldOfTheYear() {
        clock.setDay("2027-12-01");

        assertThat(review("m/dispute", CLAIM).text("#objection")).contains("for a year after it was paid");
    }

    @ParameterizedTest
    @CsvSource({
        "2026-10, 12700, 200",
        "2026-10, 12701, 422",
        "#INV-2, 1270, 200",
        "#INV-2, 1271, 422",
        "#CR-1, 9000, 200"
    })
    void theClaimIsAtMostTheBillUnlessThatIsACreditNote(String bill, String amount, int status) {
        load(new Feeds().add("invoices", "INV-2,m,2026-10,1000,,1270", "CR-1,m,2026-09,-1000,,-1270"));

        assertThat(review("m/dispute", claim(bill, amount, "credit")).status()).isEqualTo(status);
    }

    @ParameterizedTest
    @CsvSource({"2026-11-20, 'due date, 20 November 2026, moves'", "2026-11-21, only if it is made by the due date"})
    void theReviewSaysWhetherPaymentIsPutOff(String day, String note) {
        clock.setDay(day);

        assertThat(review("m/dispute", CLAIM).text("#asked"))
                .contains("The items that you do not dispute stay due", note);
    }

    @ParameterizedTest
    @CsvSource({"2026-11-18, false", "2026-11-19, true"})
    void anUpheldClaimMovesTheDueDateByEachDayOfTheInquiry(String resolvedOn, boolean moves) {
        clock.setDay("2026-11-18");
        String dispute = file("m/dispute", CLAIM);
        clock.setDay(resolvedOn);
        take(dispute, "resolve", "upheld", "3000");

        assertThat(request(dispute).text().contains("of the disputed item is due on"))
                .isEqualTo(moves);
    }

    @ParameterizedTest
    @CsvSource({
        "'', '', credit, The bill is unpaid",
        "'', 2026-11-30, credit, The bill is unpaid",
        "2026-12-10, '', credit, since it was paid on 10 December 2026",
        "2026-12-10, 2026-11-30, repayment, since it was paid on 10 December 2026"
    })
    void aCreditIsPaidOutIfNoBillIsLeftToTakeIt(String paidOn, String endedOn, String type, String sum) {
        load(paid(paidOn).add("contracts", "m," + ANNA + ",mobile,2026-01-01," + endedOn));
        String dispute = file("m/dispute", claim("2026-10", "3000", "credit"));
        take(dispute, "resolve", "upheld", "3000");

        assertThat(payouts()).isEqualTo(type + " 3000");
        assertThat(request(dispute).text("#payout")).contains(sum);
    }

    @Test
    void aBillWithNoDatesIsRepaidWithoutInterest() {
        load(new Feeds().charges("m", "2026-09", "2026-09", 5000));
        String dispute = file("m/dispute", claim("2026-09", "3000", "repayment"));
        take(dispute, "resolve", "upheld", "3000");

        assertThat(payouts()).isEqualTo("repayment 3000");
        assertThat(request(dispute).text("#payout")).contains("No payment is on record");
    }

    @Test
    void aReopenedDisputeKeepsWhatItWonAndItsMovedDueDate() {
        clock.setDay("2026-11-18");
        String dispute = file("m/dispute", CLAIM);
        clock.setDay("2026-11-25");
        take(dispute, "resolve", "upheld", "3000");
        signedIn(ANNA).post("/requests/" + dispute + "/reopen", "message", "There is more");

        assertThat(signedIn(ANNA).get("/bills").text()).contains("due date to 27 November 2026");
        assertThat(agent().post("/staff/requests/" + dispute + "/resolve", "upheld", "2999")
                        .problems())
                .endsWith("from 3,000 to 10,000");
    }

    @Test
    void whatOneBillHasWonLeavesAnotherWhole() {
        load(new Feeds().add("charges", "2026-09,m,10000,,12700"));
        take(file("m/dispute", CLAIM), "resolve", "upheld", "10000");

        assertThat(review("m/dispute", claim("2026-09", "12700", "credit")).status())
                .isEqualTo(200);
    }

    private static Feeds paid(String day) {
        return new Feeds().add("charges", "2026-10,m,10000,,12700,INV-1,2026-11-20,," + day);
    }

    private static String[] claim(String bill, String amount, String settlement) {
        return new String[] {
            "invoice",
            bill,
            "item",
            "Roaming",
            "amount",
            amount,
            "description",
            "I was at home",
            "settlement",
            settlement
        };
    }
}
