package hu.kapcsolat.servicedesk.requesttype;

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
    private static final String[] CLAIM = {
        "invoice",
        "2026-10",
        "item",
        "Roaming",
        "amount",
        "10 000",
        "description",
        "I was at home",
        "settlement",
        "repayment"
    };

    @BeforeEach
    void aBillDueOnTheTwentieth() {
        load(new Feeds().person(ANNA).sim("m", ANNA).add("charges", "2026-10,m,10000,,12700,INV-1,2026-11-20"));
    }

    @ParameterizedTest
    @CsvSource({"2027-11-20, 200", "2027-11-21, 422"})
    void itIsRefusedOverAYearAfterTheDueDate(String day, int status) {
        clock.setDay(day);
        assertThat(review("m/dispute", CLAIM).status()).isEqualTo(status);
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
        load(new Feeds().add("charges", "2026-10,m,10000,,12700,INV-1,2026-11-20,," + paidOn));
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
    @CsvSource({"2028-02-01, 200", "2028-02-02, 422"})
    void aPaidBillCanBeDisputedForAYearFromItsPayment(String day, int status) {
        load(new Feeds().add("charges", "2026-10,m,10000,,12700,INV-1,2026-11-20,,2027-02-01"));
        clock.setDay(day);
        assertThat(review("m/dispute", CLAIM).status()).isEqualTo(status);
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
}
