package hu.kapcsolat.servicedesk.bill;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import hu.kapcsolat.platform.Progress;
import hu.kapcsolat.portal.overview.BillNotesExport;
import hu.kapcsolat.support.Feeds;
import hu.kapcsolat.support.ServiceDeskTest;
import hu.kapcsolat.support.Visitor;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Today is 10 December 2026. */
class BillsTest extends ServiceDeskTest {
    private static final String CALLS = "/bills/m/2026-11/calls";

    @BeforeEach
    void aPaidBillAndAnItemisedOneThatIsNotYetDue() {
        startWith(new Feeds()
                .person(ANNA)
                .goldSim("m", ANNA, 1000)
                .add(
                        "charges",
                        "2026-10,m,5000,,6350,INV-1,2026-11-20,,2026-11-18",
                        "2026-11,m,10000,,12700,INV-2,2026-12-20")
                .add(
                        "calls",
                        "2026-11,m,2026-11-03 10:00:00,+36 90 000 903,126,1015,=Premium",
                        "2026-11,m,2026-11-04 11:00:00,1234,5,20"));
        close("2026-11");
    }

    @Test
    void eachBillShowsItsNumberAmountDatesAndPoints() {
        Visitor.Answer latest = bills();

        assertThat(latest.text("#months"))
                .containsSubsequence(
                        "November 2026",
                        "12,700 Ft",
                        "To be paid",
                        "INV-2",
                        "20 December 2026",
                        "earned 200 points",
                        "October 2026",
                        "6,350 Ft");
        assertThat(signedIn(ANNA)
                        .get(latest.page()
                                .select("#months details:not([open]) a")
                                .attr("href"))
                        .text("details[open]"))
                .containsSubsequence(
                        "October 2026", "6,350 Ft", "Paid", "INV-1", "18 November 2026", "earned 100 points");
    }

    @ParameterizedTest
    @CsvSource({"2026-12-20, ''", "2026-12-21, '12,700 Ft'"})
    void itIsADebtFromTheDayAfterItsDueDate(String day, String owed) {
        clock.setDay(day);
        assertThat(bills().text("#debt .figure")).isEqualTo(owed);
    }

    @Test
    void aDebtSaysWhatHappensNext() {
        clock.setDay("2027-01-05");
        load(new Feeds().add("charges", "2026-11,m,10000,,12700,INV-2,2026-12-20,2027-01-02"));

        assertThat(bills().text("#debt"))
                .contains("until 17 January 2027", "After 1 February 2027, we may restrict", "30 days’ notice");
        assertThat(bills().page().select("#pay")).as("no payment page is set").isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "'overdue,2026-12-01', 'From 30 days after a reminder, we may restrict'",
        "'restricted,2026-12-01', The service is restricted"
    })
    void aDebtThatBillingReportsIsShownWithoutItsBills(String hold, String step) {
        load(new Feeds().add("holds", "m," + hold));

        assertThat(bills().text("#debt")).contains("Our billing shows an overdue amount", "We send a reminder", step);
    }

    @ParameterizedTest
    @CsvSource({"'overdue,2026-11-01,2026-12-09'", "'over_limit,2026-12-01'", "'restricted,2026-12-01,,lost'"})
    void aPaidDebtOrAnotherHoldIsNotShownAsOne(String hold) {
        load(new Feeds().add("holds", "m," + hold));

        assertThat(bills().page().select("#debt")).isEmpty();
    }

    @Test
    void aDisputedItemIsNoDebtUntilItsMovedDueDateHasPassed() {
        String dispute = file(
                "m/dispute",
                "invoice",
                "2026-11",
                "item",
                "Roaming",
                "amount",
                "2700",
                "description",
                "No",
                "settlement",
                "credit");
        clock.setDay("2026-12-22");
        assertThat(bills().text("#debt .figure")).isEqualTo("10,000 Ft");
        take(dispute, "reject", "message", "You were abroad.");

        clock.setDay("2027-01-01");
        assertThat(bills().text()).contains("due date to 1 January 2027");
        assertThat(bills().text("#debt .figure")).isEqualTo("10,000 Ft");
        clock.setDay("2027-01-02");
        assertThat(bills().text("#debt .figure")).isEqualTo("12,700 Ft");
    }

    @Test
    void aCreditIsOnItsWayUntilTheNextBillHasCome() {
        take(
                file(
                        "m/dispute",
                        "invoice",
                        "2026-10",
                        "item",
                        "Roaming",
                        "amount",
                        "2700",
                        "description",
                        "No",
                        "settlement",
                        "credit"),
                "resolve",
                "upheld",
                "700");
        assertThat(bills().text("#coming")).contains("703 Ft", "comes off your next bill");

        payouts();
        clock.setDay("2027-01-05");
        load(new Feeds().charges("m", "2026-12", "2026-12", 5000));
        assertThat(bills().text("#coming")).isEmpty();
    }

    @Test
    void callsAreShownAndDownloadedOnlyAfterTheWarning() {
        Visitor anna = signedIn(ANNA);

        assertThat(anna.get(CALLS).text()).contains("other people").doesNotContain("000 903");
        assertThat(anna.get(CALLS + ".csv").location()).isEqualTo(CALLS);
        assertThat(anna.get(CALLS + "?consented=true").text()).contains("2 calls, 1,035 Ft", "+36 90 000 903");
        assertThat(anna.get(CALLS + ".csv?consented=true").body()).contains("2026-11-03 10:00:00", "'=Premium");
    }

    @Test
    void aDisputeMarksItsCalls() {
        Visitor anna = signedIn(ANNA);
        assertThat(anna.post(CALLS).problems()).contains("Mark 1 to 100 calls");
        Visitor.Answer form = anna.get(
                anna.post(CALLS, "call", anna.get(CALLS + "?consented=true").value("call"))
                        .location());
        assertThat(form.value("amount")).isEqualTo("1015");
        String[] claim = {
            "invoice",
            "2026-11",
            "calls",
            form.value("calls"),
            "item",
            form.value("item"),
            "amount",
            "1015",
            "description",
            "Not mine",
            "settlement",
            "credit"
        };

        String dispute = file("m/dispute", claim);

        assertThat(agent().get("/staff/requests/" + dispute).text()).contains("2026-11-03 10:00:00 +36 90 000 903");
        assertThat(signedIn(ANNA).get(CALLS + "?consented=true").text("#calls label:has(.error)"))
                .contains("000 903")
                .doesNotContain("1234");
        claim[1] = "2026-10";
        assertThat(review("m/dispute", claim).problems()).contains("not on that bill");
    }

    @Test
    void aCallLongAfterItsBillsMonthIsRefusedWithItsLine() {
        assertThatThrownBy(() -> load(new Feeds().add("calls", "2026-10,m,2026-12-01 10:00:00,1234,5,20")))
                .hasMessageContainingAll("calls.csv, line 2", "cannot be on the bill");
    }

    @Test
    void billingIsToldWhatToPrint() {
        assertThat(rows(csv -> beans.getBean(BillNotesExport.class).writeTo(csv, Progress.SILENT)))
                .hasSize(2)
                .last()
                .asString()
                .matches(ANNA + ",m,gold,1300,\\d{16},(yes|no),yes");
    }

    private Visitor.Answer bills() {
        return signedIn(ANNA).get("/bills");
    }

    @Test
    void aBillIsADebtOnlyOnceBillingHasReportedOnItsPayment() {
        load(new Feeds().person("300000001").sim("own", "300000001"));
        load(Feeds.file(
                "charges.csv", "month,contract_id,net_amount,gross_amount,due_on\n2026-10,own,5000,6350,2026-11-15\n"));
        assertThat(signedIn("300000001").get("/bills").text())
                .contains("6,350 Ft")
                .doesNotContain("Overdue", "Unpaid");

        load(Feeds.file("charges.csv", "month,contract_id,paid_on\n2026-10,own,\n"));
        load(Feeds.file("charges.csv", "month,contract_id,incoming_minutes\n2026-10,own,7\n"));

        assertThat(signedIn("300000001").get("/bills").text()).contains("Overdue");
    }

    @Test
    void whatIsUpheldOfAnUnpaidBillComesOffThatBillAndNotTheNext() {
        clock.setDay("2026-12-22");
        take(
                file(
                        "m/dispute",
                        "invoice",
                        "2026-11",
                        "item",
                        "Roaming",
                        "amount",
                        "2000",
                        "description",
                        "No",
                        "settlement",
                        "credit"),
                "resolve",
                "upheld",
                "2000");

        assertThat(bills().text("#debt .figure")).isEqualTo("10,700 Ft");
        assertThat(bills().text("#months")).contains("dispute takes off 2,000 Ft", "Left to pay: 10,700 Ft");
        assertThat(bills().text("#coming")).isEmpty();
        assertThat(payouts()).isEqualTo("credit 2000");
    }

    @ParameterizedTest
    @CsvSource({"-10000, -12700, '', Cancelled by a credit note", "-1000, -1270, '11,430 Ft', 'Left to pay: 11,430 Ft'"
    })
    void aCreditNoteTakesItsAmountOffTheDebt(int net, int gross, String owed, String said) {
        clock.setDay("2026-12-22");
        load(new Feeds().add("invoices", "STORNO,m,2026-11," + net + ",," + gross + ",2026-12-20"));

        assertThat(bills().text("#debt .figure")).isEqualTo(owed);
        assertThat(bills().text("#months")).contains(said);
    }

    @Test
    void aCallIsDisputedOnceAndForNoMoreThanItCost() {
        Visitor anna = signedIn(ANNA);
        Visitor.Answer form = anna.get(
                anna.post(CALLS, "call", anna.get(CALLS + "?consented=true").value("call"))
                        .location());
        assertThat(form.text("#carried")).contains("2026-11-03 10:00:00 +36 90 000 903: 1,015 Ft");
        Function<String, String[]> claim = amount -> new String[] {
            "invoice",
            "2026-11",
            "calls",
            form.value("calls"),
            "item",
            "A call",
            "amount",
            amount,
            "description",
            "Not mine",
            "settlement",
            "credit"
        };

        assertThat(review("m/dispute", claim.apply("2500")).problems()).contains("The marked calls cost 1,015 Ft");
        String first = file("m/dispute", claim.apply("1015"));
        take(first, "resolve", "upheld", "1015");

        assertThat(review("m/dispute", claim.apply("1015")).problems()).contains("is in the dispute " + first);
    }

    @Test
    void twoCallsInTheHourThatComesTwiceAreTwoAndCanEachBeRemoved() {
        String later = "2026-10,m,2026-10-25T02:30:00+01:00,+36305550777,300,200";
        load(new Feeds().add("calls", later, "2026-10,m,2026-10-25T02:30:00+02:00,+36305550777,60,40"));
        String page = "/bills/m/2026-10/calls?consented=true";

        assertThat(signedIn(ANNA).get(page).text())
                .containsSubsequence("2 calls, 240 Ft", "02:30:00 40 Ft", "02:30:00 CET 200 Ft");
        remove(new Feeds().add("calls", later));
        assertThat(signedIn(ANNA).get(page).text()).contains("1 call, 40 Ft");
        undo();
        assertThat(signedIn(ANNA).get(page).text()).contains("2 calls, 240 Ft");
    }

    @Test
    void manyCallsComeAHundredToAPage() {
        Feeds many = new Feeds();
        IntStream.range(0, 230)
                .forEach(
                        n -> many.add("calls", "2026-11,m,2026-11-05 10:%02d:%02d,1234,5,1".formatted(n / 60, n % 60)));
        load(many);
        Visitor anna = signedIn(ANNA);
        Visitor.Answer first = anna.get(CALLS + "?consented=true");

        assertThat(first.page().select("[name=call]")).hasSize(100);
        assertThat(anna.get(first.page().select("a[rel=next]").attr("href")).text())
                .contains("232 calls", "Page 2 of 3");
    }
}
