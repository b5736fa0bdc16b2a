package hu.kapcsolat.servicedesk.requesttype;

import static hu.kapcsolat.servicedesk.requesttype.RequestFixtures.FILED;
import static hu.kapcsolat.servicedesk.requesttype.RequestFixtures.answers;
import static hu.kapcsolat.servicedesk.requesttype.RequestFixtures.forints;
import static hu.kapcsolat.servicedesk.requesttype.RequestFixtures.request;
import static hu.kapcsolat.servicedesk.requesttype.RequestFixtures.subscription;
import static hu.kapcsolat.support.Fixtures.contract;
import static hu.kapcsolat.support.Fixtures.day;
import static hu.kapcsolat.support.Fixtures.english;
import static org.assertj.core.api.Assertions.assertThat;

import hu.kapcsolat.customer.contract.HoldReason;
import hu.kapcsolat.customer.contract.HoldType;
import hu.kapcsolat.customer.contract.ServiceType;
import hu.kapcsolat.platform.form.Answers;
import hu.kapcsolat.platform.form.Field;
import hu.kapcsolat.platform.form.FormErrors;
import hu.kapcsolat.platform.i18n.Phrase;
import hu.kapcsolat.servicedesk.request.RequestState;
import hu.kapcsolat.servicedesk.request.RequestType;
import hu.kapcsolat.servicedesk.request.ServiceFees;
import hu.kapcsolat.servicedesk.request.ServiceRequest;
import hu.kapcsolat.servicedesk.request.Subscription;
import hu.kapcsolat.support.Fixtures;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.OptionalLong;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Everything is filed on 1 December 2026. */
class DeadlineRulesTest {
    private static final ServiceFees FEES = new ServiceFees(15_000L, 9000L, 3000L, 0L, BigDecimal.ZERO);

    @ParameterizedTest
    @CsvSource({
        "-1, 0",
        "0, 0",
        "1, 150",
        "10, 1500",
        "11, 1725",
        "20, 3750",
        "21, 4050",
        "57, 14850",
        "58, 15000",
        "400, 15000"
    })
    void aLateInstallationPaysARisingShareOfTheEntryFee(int daysLate, long expected) {
        RequestType type = new LateInstallation(FEES);
        Subscription later = line(tv(), FILED.plus(Duration.ofDays(daysLate)));
        Answers details = answers("due_on", "2026-12-01", "fee", 15_000);

        assertThat(forints(type.payout(later, request(type, later, details, RequestState.OPEN, Answers.NONE))))
                .isEqualTo(expected);
        assertThat(type.payout(later, request(type, later, details, RequestState.REJECTED, Answers.NONE)))
                .isEmpty();
        assertThat(type.isOfferedFor(later)).isFalse();
    }

    @ParameterizedTest
    @CsvSource({"true, 2026-12-31, 0", "true, 2027-01-02, 6000", "false, 2026-12-16, 0", "false, 2026-12-17, 1000"})
    void eachLateDayOfARelocationOrATransferPaysAThirdOfItsFee(boolean relocation, String doneOn, long expected) {
        RequestType type = relocation ? new Relocation(FEES) : new Transfer(FEES);
        Subscription line = line(tv(), FILED);
        ServiceRequest done = request(
                type,
                line,
                type.accept(line, Answers.NONE, new FormErrors()),
                RequestState.RESOLVED,
                answers("done_on", doneOn));

        assertThat(forints(type.payout(line, done))).isEqualTo(expected);
        assertThat(english(type.notes(line, done).get(0))).contains(relocation ? "9,000" : "3,000");
        assertThat(type.findings(line, done).fields()).map(Field::name).containsExactly("done_on");
    }

    @Test
    void staffCanDeferARelocationToAQuartersEndForFifteenDays() {
        RequestType type = new Relocation(FEES);
        Subscription lastDay = line(tv(), FILED.plus(Duration.ofDays(15)));
        ServiceRequest open = request(
                type, lastDay, type.accept(lastDay, Answers.NONE, new FormErrors()), RequestState.OPEN, Answers.NONE);
        RequestType.Extension deferral = type.extension(lastDay, open).orElseThrow();

        assertThat(deferral.field().options())
                .map(Field.Option::value)
                .hasSize(8)
                .startsWith("2027-03-31", "2027-06-30");
        assertThat(english(deferral.field().options().get(1).label()))
                .contains("2027")
                .containsPattern("\\b(Q?2|second)\\b");
        assertThat(deferral.deadline().apply("2027-06-30").day()).isEqualTo("2027-06-30");
        assertThat(type.notes(lastDay, open)).map(Phrase::key).doesNotContain("relocation.deferred");
        assertThat(type.extension(line(tv(), FILED.plus(Duration.ofDays(16))), open))
                .isEmpty();
    }

    @Test
    void onlyARunningHomeServiceCanBeRelocated() {
        assertThat(Stream.of(tv(), tv().ended("2026-11-30"), contract("m", ServiceType.MOBILE, "2020-01-01")))
                .map(contract -> new Relocation(FEES).isOfferedFor(line(contract, FILED)))
                .containsExactly(true, false, false);
    }

    @Test
    void aRelocationWaitsForATransferAndForARestrictionToEnd() {
        Subscription free = line(tv(), FILED);
        ServiceRequest transfer = request(new Transfer(FEES), free, Answers.NONE, RequestState.OPEN, Answers.NONE);
        Subscription transferring = new Subscription(
                free.household(),
                free.contract(),
                free.invoices(),
                free.settings(),
                null,
                List.of(transfer),
                FILED,
                free.offering());

        assertThat(Stream.of(free, transferring, line(tv().hold(HoldType.RESTRICTED, "2026-12-01", null), FILED)))
                .map(line ->
                        new Relocation(FEES).objection(line).map(Phrase::key).orElse(""))
                .containsExactly("", "change-of-line.error.both", "relocation.error.restricted");
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            OPERATOR,  2026-11-28, 2026-11-29, 2026-11,
            OPERATOR,  2026-11-28, 2026-12-05, 2026-10, 3
            OPERATOR,  2026-11-27,           , 2026-11, 4
            OPERATOR,  2026-11-27,           , 2026-10,
            REQUESTED, 2026-11-01, 2026-11-30, 2026-11,
            """)
    void overTwoDaysOfSuspensionByTheOperatorRefundTheMonth(
            HoldReason reason, String from, String until, String billed, Long days) {
        assertThat(OutageRefund.refundedDays(
                        subscription(tv().suspended(reason, from, until), FILED, billed), YearMonth.of(2026, 11)))
                .isEqualTo(days == null ? OptionalLong.empty() : OptionalLong.of(days));
    }

    @Test
    void theRefundIsTheMonthsFee() {
        RequestType type = new OutageRefund();
        Subscription line = line(tv(), FILED);

        assertThat(forints(type.payout(
                        line,
                        request(
                                type,
                                line,
                                answers("month", "2026-11", "days", 3, "fee", "5399.50"),
                                RequestState.RESOLVED,
                                Answers.NONE))))
                .isEqualTo(5400);
        assertThat(type.isOfferedFor(line)).isFalse();
    }

    @ParameterizedTest
    @CsvSource({
        "2026-12-01, 2026-12-04",
        "2026-12-03, 2026-12-08",
        "2026-12-09, 2026-12-12",
        "2026-10-21, 2026-10-27",
        "2026-08-18, 2026-08-25",
        "2026-12-21, 2026-12-24"
    })
    void workingDaysSkipWeekendsHolidaysAndSwappedDays(LocalDate from, LocalDate third) {
        assertThat(new WorkingDayCalendar(Set.of(day("2026-08-21")), Set.of(day("2026-12-12"))).after(from, 3))
                .isEqualTo(third);
    }

    @ParameterizedTest
    @CsvSource({"2026-09, 2026-09-30", "2026-10, 2026-10-30", "2026-05, 2026-05-29"})
    void aMonthsLastWorkingDayIsNeverOnAWeekend(YearMonth month, LocalDate last) {
        assertThat(new WorkingDayCalendar(Set.of(), Set.of()).lastIn(month)).isEqualTo(last);
    }

    @ParameterizedTest
    @CsvSource({"2025, true", "2026, true", "2027, false"})
    void theCalendarCoversAYearOfWhichItNamesAnyDay(int year, boolean covered) {
        assertThat(new WorkingDayCalendar(Set.of(day("2025-05-02")), Set.of(day("2026-12-12"))).covers(year))
                .isEqualTo(covered);
    }

    private static Fixtures.ContractBuilder tv() {
        return contract("t", ServiceType.TV, "2020-01-01");
    }

    private static Subscription line(Fixtures.ContractBuilder contract, Instant now) {
        return subscription(contract, now);
    }
}
