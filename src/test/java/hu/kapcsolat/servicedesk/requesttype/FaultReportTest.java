package hu.kapcsolat.servicedesk.requesttype;

import static hu.kapcsolat.servicedesk.requesttype.RequestFixtures.request;
import static org.assertj.core.api.Assertions.assertThat;

import hu.kapcsolat.customer.delivery.Outbox;
import hu.kapcsolat.loyalty.daily.DailyRound;
import hu.kapcsolat.portal.backoffice.AuditExport;
import hu.kapcsolat.support.Feeds;
import hu.kapcsolat.support.ServiceDeskTest;
import hu.kapcsolat.support.Visitor;
import java.time.Duration;
import java.util.Collections;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The line's gross charges are 54,300 Ft over the 181 days of January to June, or 300 Ft a day. */
class FaultReportTest extends ServiceDeskTest {
    @BeforeEach
    void aPhoneLine() {
        Feeds feeds = new Feeds()
                .person(ANNA)
                .add("contracts", "tel," + ANNA + ",phone,2020-01-01")
                .add("plans", "tel,2020-01-01,Hoppá,4000")
                .add("charges", "2025-12,tel,1,,99999", "2026-07,tel,1,,99999");
        IntStream.rangeClosed(1, 6).forEach(month -> feeds.add("charges", "2026-0" + month + ",tel,7000,,9050"));
        load(feeds);
        at("2026-07-06T09:00");
    }

    @ParameterizedTest
    @CsvSource({
        "PT72H, outage, ''",
        "PT72H1S, outage, penalty 2400",
        "PT96H, outage, penalty 2400",
        "PT96H1S, outage, penalty 4800",
        "PT100H, degraded, penalty 2400"
    })
    void eachStartedDayPastSeventyTwoHoursPays(Duration after, String extent, String paid) {
        String fault = report(extent);
        clock.advance(after);
        take(fault, "resolve", "result", "repaired", "extent", extent);
        assertThat(payouts()).isEqualTo(paid);
    }

    @Test
    void thePenaltyIsShownWithItsSumWhileItRunsAndIsPaidOnce() {
        String fault = report("outage");
        clock.advance(Duration.ofHours(100));
        assertThat(request(fault).text("#summary"))
                .contains(
                        "Overdue by 28 hours",
                        "Penalty so far 4,800 Ft",
                        "2 started days × 8 × 300 Ft",
                        "54,300 Ft over 181 days");
        signedIn(ANNA).post("/requests/" + fault + "/withdraw");
        repair(fault);
        assertThat(agent().post(
                                "/staff/requests/" + fault + "/resolve",
                                "result",
                                "repaired",
                                "extent",
                                "outage",
                                "confirm",
                                "")
                        .problems())
                .contains("closed meanwhile");
        clock.advance(Duration.ofDays(9));
        assertThat(request(fault).text("#payout")).startsWith("Penalty 4,800 Ft");
        assertThat(payouts()).isEqualTo("penalty 4800");
        assertThat(mail()).extracting(Outbox.Letter::body).hasSize(2).anyMatch(body -> body.contains("4,800"));
    }

    @ParameterizedTest
    @CsvSource({"2026-03-27T12:00, 2026-03-30T13:00", "2026-10-23T12:00, 2026-10-26T11:00"})
    void theHoursAreRealOnesAcrossAChangeOfTheClocks(String reported, String deadline) {
        at(reported);
        String fault = report("outage");
        at(deadline);
        assertThat(request(fault).text("#state")).startsWith("Time left");
        clock.advance(Duration.ofSeconds(1));
        assertThat(request(fault).text("#summary")).contains("Overdue", "1 started day");
    }

    @ParameterizedTest
    @CsvSource({"PT12H, Time left", "PT12H1S, Overdue", "PT72H, Overdue"})
    void anEmergencyHasTwelveHoursButThePenaltyStartsAtSeventyTwo(Duration after, String state) {
        String fault = file("tel/fault", "extent", "outage", "description", "112", "emergency", "true");
        clock.advance(after);
        assertThat(request(fault).text("#summary")).contains(state).doesNotContain("Penalty so far");
    }

    @ParameterizedTest
    @CsvSource({"2026-07-10T09:00, ''", "2026-07-10T09:01, penalty 2400"})
    void aMissedAppointmentExtendsItAndTheTimeOfTheRepairCounts(String repairedAt, String paid) {
        String fault = report("outage");
        take(fault, "extend", "hours_lost", "24", "message", "Nobody was in.");
        at("2026-07-20T09:00");
        take(fault, "resolve", "result", "repaired", "extent", "outage", "repaired_at", repairedAt);
        assertThat(payouts()).isEqualTo(paid);
    }

    @ParameterizedTest
    @CsvSource({"unrepairable, fee_reduction 600", "own_equipment, ''", "no_access, ''"})
    void anExclusionPaysNothingAndWhatCannotBeRepairedFifteenPercent(String result, String paid) {
        String fault = report("outage");
        clock.advance(Duration.ofHours(100));
        take(fault, "resolve", "result", result, "extent", "outage");
        assertThat(payouts()).isEqualTo(paid);
    }

    @Test
    void aYoungContractIsAveragedOverItsLife() {
        load(new Feeds().add("contracts", "new," + ANNA + ",tv,2026-06-21").add("charges", "2026-06,new,800,,1000"));
        String fault = file("new/fault", "extent", "outage", "description", "Dark");
        clock.advance(Duration.ofHours(73));
        repair(fault);
        assertThat(payouts()).isEqualTo("penalty 800");
    }

    @Test
    void withoutGrossAmountsStaffMustEnterTheBase() {
        load(new Feeds().charges("tel", "2026-03", "2026-03", 7000));
        String fault = report("outage");
        clock.advance(Duration.ofHours(73));
        assertThat(agent().post("/staff/requests/" + fault + "/resolve", "result", "repaired", "extent", "outage")
                        .problems())
                .contains("Daily average");
        take(fault, "resolve", "result", "repaired", "extent", "outage", "daily_base", "250");
        assertThat(payouts()).isEqualTo("penalty 2000");
    }

    @Test
    void aSecondMissedAppointmentCountsToo() {
        String fault = report("outage");
        take(fault, "extend", "hours_lost", "24", "message", "Nobody was in.");
        take(fault, "extend", "hours_lost", "24", "message", "Nobody was in.");
        assertThat(request(fault).text("#deadline")).isEqualTo("11 July 2026, 09:00");
    }

    private String report(String extent) {
        return file("tel/fault", "extent", extent, "description", "No tone");
    }

    private void repair(String fault) {
        take(fault, "resolve", "result", "repaired", "extent", "outage");
    }

    @Test
    void aPhonedInFaultHasTheSameClockAndPenaltyAndIsRecordedAsTheAgents() {
        Visitor.Answer filed = agent().post(
                        "/staff/customers/" + ANNA + "/for/services/tel/fault",
                        "extent",
                        "outage",
                        "description",
                        "No tone",
                        "confirm",
                        "true");
        String fault = filed.reference();
        assertThat(filed.location()).isEqualTo("/staff/requests/" + fault);
        clock.advance(Duration.ofHours(73));
        repair(fault);

        assertThat(payouts()).isEqualTo("penalty 2400");
        assertThat(request(fault).text("#history")).contains("Taken down by our staff");
        assertThat(rows(csv -> beans.getBean(AuditExport.class).writeTo(csv, ANNA)))
                .anyMatch(row -> row.contains("staff:agent,request_filed"));
    }

    @ParameterizedTest
    @CsvSource({"2026-07-20T23:59, true", "2026-07-21T00:00, false"})
    void itCanBeReopenedForFourteenDays(String time, boolean reopens) {
        String fault = report("outage");
        repair(fault);
        at(time);
        signedIn(ANNA).post("/requests/" + fault + "/reopen", "message", "Dead again");

        assertThat(request(fault).text("#history").contains("Dead again")).isEqualTo(reopens);
    }

    @Test
    void aReopenedFaultsClockGoesOnWhereItStoppedAndNothingIsPaidTwice() {
        String fault = report("outage");
        clock.advance(Duration.ofHours(80));
        repair(fault);
        clock.advance(Duration.ofDays(5));
        signedIn(ANNA).post("/requests/" + fault + "/reopen", "message", "Dead again");
        clock.advance(Duration.ofHours(41));
        repair(fault);

        assertThat(payouts()).as("49 hours late in all are three started days").isEqualTo("penalty 2400, penalty 4800");
    }

    @Test
    void anExtensionSentTwiceAddsItsHoursOnce() {
        String fault = report("outage");
        Visitor agent = agent().onOnePage();
        String step = "/staff/requests/" + fault + "/extend";
        String[] form = {"hours_lost", "24", "message", "Nobody was at home"};
        agent.post(step, form);
        clock.advance(Duration.ofMinutes(20));
        agent.post(step, form);
        at("2026-07-10T09:01");
        repair(fault);

        assertThat(payouts()).isEqualTo("penalty 2400");
    }

    @ParameterizedTest
    @CsvSource({"2026-07-06, ''", "2026-07-07, ''", "2026-07-11, penalty 4800"})
    void aRestrictedLineEarnsNoPenalty(String restrictedFrom, String paid) {
        load(new Feeds().add("holds", "tel,restricted," + restrictedFrom));
        assertThat(signedIn(ANNA).get("/services/tel/fault").text().contains("does not count as a fault"))
                .isEqualTo(restrictedFrom.equals("2026-07-06"));
        String fault = report("outage");
        at("2026-07-14T09:00");
        repair(fault);

        assertThat(payouts()).isEqualTo(paid);
    }

    @ParameterizedTest
    @CsvSource({"2026-07-10, repayment 4800", "2026-12-31, penalty 12000"})
    void thePenaltyStopsWithTheContractAndIsThenPaidOut(String lastDay, String paid) {
        String fault = report("outage");
        load(new Feeds().add("contracts", "tel," + ANNA + ",phone,2020-01-01," + lastDay));
        at("2026-07-14T09:00");
        repair(fault);

        assertThat(payouts()).isEqualTo(paid);
    }

    @ParameterizedTest
    @CsvSource({"2026-09-01, 2", "2026-09-02, 3"})
    void oneThatCannotBeRepairedReducesTheFeeOfEachMonthThatItLastsInto(String mendedOn, int months) {
        take(report("degraded"), "resolve", "result", "unrepairable", "extent", "degraded");
        clock.setDay("2026-09-10");
        beans.getBean(DailyRound.class).run();
        file("tel/mended", "mended_on", mendedOn);
        clock.setDay("2026-12-10");
        beans.getBean(DailyRound.class).run();

        assertThat(payouts()).isEqualTo(String.join(", ", Collections.nCopies(months, "fee_reduction 600")));
    }

    @Test
    void aRepairedFaultEarnsNoMonthlyReduction() {
        repair(report("degraded"));
        clock.setDay("2026-09-10");
        beans.getBean(DailyRound.class).run();

        assertThat(payouts()).isEmpty();
        assertThat(signedIn(ANNA).get("/services/tel/mended").status()).isEqualTo(404);
    }

    @Test
    void aReportThatItIsMendedEndsThatFaultAndNoLaterOne() {
        take(report("degraded"), "resolve", "result", "unrepairable", "extent", "degraded");
        clock.setDay("2026-07-20");
        file("tel/mended", "mended_on", "2026-07-20");
        assertThat(signedIn(ANNA).get("/services/tel/mended").status()).isEqualTo(404);

        clock.setDay("2026-09-10");
        take(report("degraded"), "resolve", "result", "unrepairable", "extent", "degraded");
        clock.setDay("2026-11-10");
        beans.getBean(DailyRound.class).run();

        assertThat(payouts())
                .as("July, September and October")
                .isEqualTo("fee_reduction 600, fee_reduction 600, fee_reduction 600");
    }

    @Test
    void aReopenedFaultKeepsItsMissedDeadlineAndWhatItWasGranted() {
        String fault = report("outage");
        String deadline = request(fault).text("#deadline");
        clock.advance(Duration.ofHours(100));
        repair(fault);
        clock.advance(Duration.ofDays(5));
        signedIn(ANNA).post("/requests/" + fault + "/reopen", "message", "Dead again");
        clock.advance(Duration.ofHours(24));

        Visitor.Answer page = request(fault);
        assertThat(page.text("#deadline")).isEqualTo(deadline);
        assertThat(page.text("#payout strong")).isEqualTo("7,200 Ft");
        assertThat(page.text("#spells td")).isEqualTo("4,800 Ft granted 2,400 Ft so far");
    }
}
