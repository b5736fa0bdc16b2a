package hu.kapcsolat.servicedesk.requesttype;

import static hu.kapcsolat.servicedesk.requesttype.RequestFixtures.FILED;
import static hu.kapcsolat.servicedesk.requesttype.RequestFixtures.answers;
import static hu.kapcsolat.servicedesk.requesttype.RequestFixtures.forints;
import static hu.kapcsolat.servicedesk.requesttype.RequestFixtures.request;
import static hu.kapcsolat.servicedesk.requesttype.RequestFixtures.subscription;
import static hu.kapcsolat.support.Fixtures.contract;
import static hu.kapcsolat.support.Fixtures.english;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import hu.kapcsolat.customer.contract.HoldReason;
import hu.kapcsolat.customer.contract.HoldType;
import hu.kapcsolat.customer.contract.ServiceType;
import hu.kapcsolat.platform.form.Answers;
import hu.kapcsolat.platform.form.FormErrors;
import hu.kapcsolat.servicedesk.request.RequestState;
import hu.kapcsolat.servicedesk.request.ServiceRequest;
import hu.kapcsolat.servicedesk.request.Subscription;
import hu.kapcsolat.support.Fixtures;
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Billed 18,000 Ft over the 60 days from 2 October, so a day is 300 Ft and a late day's penalty 2,400 Ft. */
class FaultRulesTest {
    private static final Answers OUTAGE = answers("extent", "outage");

    private final FaultReport fault = new FaultReport();

    @ParameterizedTest
    @CsvSource({
        "4319, outage, 0",
        "4320, outage, 0",
        "4321, outage, 2400",
        "5760, outage, 2400",
        "5761, outage, 4800",
        "5761, degraded, 2400",
        "60, outage, 0"
    })
    void eachStartedDayPastSeventyTwoHoursPaysEightDaysCharges(long minutes, String extent, long expected) {
        Subscription then = line(minutes);
        ServiceRequest open =
                request(fault, then, answers("extent", extent, "emergency", "yes"), RequestState.OPEN, Answers.NONE);
        ServiceRequest repaired = request(
                fault,
                then,
                OUTAGE,
                RequestState.RESOLVED,
                answers("result", "repaired", "extent", extent, "repaired_at", then.now()));

        assertThat(List.of(forints(fault.payout(then, open)), forints(fault.payout(line(99_999), repaired))))
                .containsOnly(expected);
    }

    @ParameterizedTest
    @CsvSource({"unrepairable,, 900", "no_access,, 0", "repaired, 100, 800"})
    void staffsFindingsDecideWhatIsOwed(String result, Long base, long expected) {
        ServiceRequest closed =
                request(fault, line(0), OUTAGE, RequestState.RESOLVED, answers("result", result, "daily_base", base));

        assertThat(forints(fault.payout(line(5000), closed))).isEqualTo(expected);
    }

    @Test
    void theSumIsExplained() {
        ServiceRequest degraded =
                request(fault, line(0), answers("extent", "degraded"), RequestState.OPEN, Answers.NONE);

        assertThat(fault.payout(line(5000), degraded).orElseThrow().sum().key()).isEqualTo("fault.sum.degraded");
        assertThat(english(fault.notes(line(0), degraded).get(0))).contains("4 December 2026, 10:00", "300 Ft");
    }

    @Test
    void anEmergencyHasTwelveHoursAndLostTimeExtendsTheDeadline() {
        ServiceRequest open = request(fault, line(0), answers("emergency", "yes"), RequestState.OPEN, Answers.NONE);

        assertThat(open.deadline().at()).isEqualTo("2026-12-01T21:00:00Z");
        assertThat(fault.extension(line(0), open)
                        .orElseThrow()
                        .deadline()
                        .apply("5")
                        .at())
                .isEqualTo("2026-12-02T02:00:00Z");
    }

    @ParameterizedTest
    @CsvSource({"4321, 2026-11, false", "4321, 2026-06, false", "4321, 2026-05, true", "4320, 2026-05, false"})
    void staffAreAskedForTheBaseOnlyIfAPenaltyRunsAndTheSixMonthsHaveNoBill(
            long minutes, String billed, boolean asked) {
        Subscription line =
                subscription(contract("t", ServiceType.TV, "2020-01-01"), FILED.plusSeconds(minutes * 60), billed);

        assertThat(fault.findings(line, request(fault, line, OUTAGE, RequestState.OPEN, Answers.NONE)).fields().stream()
                        .anyMatch(field -> field.name().equals("daily_base")))
                .isEqualTo(asked);
    }

    @Test
    void onlyARunningLineIsReportedAndOnlyOneWithCallsAsAnEmergency() {
        Subscription endedTv =
                subscription(contract("t", ServiceType.TV, "2020-01-01").ended("2026-11-30"), FILED);

        assertThat(Stream.of(line(0), endedTv))
                .extracting(
                        fault::isOfferedFor, line -> fault.form(line).fields().size())
                .containsExactly(tuple(true, 3), tuple(false, 2));
    }

    @ParameterizedTest
    @CsvSource({"2026-12-01, 1, 0", "2026-12-02, 0, 0", "2026-12-05, 0, 2400", "2026-12-07, 0, 7200"})
    void aRestrictionIsWarnedOfOnTheFormAndItsDaysPayNothing(String restrictedFrom, int warnings, long expected) {
        Subscription filing = line(phone().hold(HoldType.RESTRICTED, restrictedFrom, null), 0);
        Answers accepted = fault.accept(filing, OUTAGE, new FormErrors());
        ServiceRequest open = request(fault, filing, accepted, RequestState.OPEN, Answers.NONE);

        assertThat(fault.warnings(filing)).hasSize(warnings);
        assertThat(fault.notes(filing, open).get(0).key())
                .isEqualTo(warnings == 0 ? "fault.promise" : "fault.restricted");
        assertThat(forints(fault.payout(filing.at(FILED.plus(Duration.ofDays(6))), open)))
                .isEqualTo(expected);
    }

    @Test
    void aRestrictionThatTheFormDidNotNameIsNoExcuse() {
        Subscription later = line(phone().hold(HoldType.RESTRICTED, "2026-11-30", null), 8640);

        assertThat(forints(fault.payout(later, request(fault, later, OUTAGE, RequestState.OPEN, Answers.NONE))))
                .isEqualTo(7200);
    }

    @Test
    void aPenaltyRunsOnlyWhileTheServiceIsOwed() {
        assertThat(Stream.of(
                        phone().ended("2026-12-04"),
                        phone().suspended(HoldReason.REQUESTED, "2026-12-05", "2026-12-05"),
                        phone().suspended(HoldReason.OPERATOR, "2026-12-05", null)))
                .map(contract -> line(contract, 8640))
                .map(later ->
                        forints(fault.payout(later, request(fault, later, OUTAGE, RequestState.OPEN, Answers.NONE))))
                .containsExactly(2400L, 4800L, 7200L);
    }

    @ParameterizedTest
    @CsvSource({"repaired, , false, true", "unrepairable, , true, false", "unrepairable, yes, false, false"})
    void aFaultBeyondRepairLowersTheFeeMonthlyInsteadOfBeingReopened(
            String result, String restricted, boolean monthly, boolean reopens) {
        ServiceRequest closed = request(
                fault,
                line(0),
                answers("extent", "outage", "restricted", restricted),
                RequestState.RESOLVED,
                answers("result", result, "repaired_at", FILED));

        assertThat(fault.consequence(line(60), closed).isPresent()).isEqualTo(monthly);
        assertThat(fault.deadlineIfReopened(line(60), closed).isPresent()).isEqualTo(reopens);
        assertThat(fault.deadlineIfReopened(line(phone().ended("2026-11-30"), 60), closed))
                .isEmpty();
    }

    private static Fixtures.ContractBuilder phone() {
        return contract("f", ServiceType.PHONE, "2026-10-02").plan("2026-10-02", "Hoppá", 6000);
    }

    private static Subscription line(long minutesAfterFiling) {
        return line(phone(), minutesAfterFiling);
    }

    private static Subscription line(Fixtures.ContractBuilder contract, long minutesAfterFiling) {
        return subscription(contract, FILED.plusSeconds(minutesAfterFiling * 60), "2026-12", "2026-11", "2026-10");
    }
}
