package hu.kapcsolat.servicedesk.requesttype;

import static hu.kapcsolat.support.Fixtures.day;
import static org.assertj.core.api.Assertions.assertThat;

import hu.kapcsolat.customer.billing.Invoice;
import hu.kapcsolat.customer.contract.ContractId;
import hu.kapcsolat.customer.directory.CustomerId;
import hu.kapcsolat.platform.form.Answers;
import hu.kapcsolat.servicedesk.request.Deadline;
import hu.kapcsolat.servicedesk.request.RequestState;
import hu.kapcsolat.servicedesk.request.ServiceRequest;
import hu.kapcsolat.support.Fixtures;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DisputedBillTest {

    private static final Invoice UNPAID = bill(day("2026-12-10"), null);
    private static final Answers ITEM =
            Answers.NONE.with("invoice", "2026-11").with("amount", 300).with("calls", "a|b");

    @ParameterizedTest
    @CsvSource({"2026-12-10, 2027-01-05, 2028-01-05", "2026-12-10, , 2027-12-10", ", , 2027-12-31"})
    void theYearToDisputeRunsFromThePaymentOrElseTheDueDate(LocalDate dueOn, LocalDate paidOn, LocalDate lastDay) {
        assertThat(DisputedBill.isInTime(bill(dueOn, paidOn), lastDay)).isTrue();
        assertThat(DisputedBill.isInTime(bill(dueOn, paidOn), lastDay.plusDays(1)))
                .isFalse();
    }

    @Test
    void aBillIsOverdueFromTheDayAfterItIsDueUntilItIsPaid() {
        assertThat(overdue(UNPAID, "2026-12-10")).isZero();
        assertThat(overdue(UNPAID, "2026-12-11")).isEqualTo(1000);
        assertThat(overdue(bill(day("2026-12-10"), day("2026-12-20")), "2026-12-21"))
                .isZero();
        assertThat(overdue(bill(null, null), "2026-12-21")).isZero();
    }

    @Test
    void aDisputeTakesOffWhatItHasPutOffOrWon() {
        ServiceRequest moved = dispute(RequestState.REJECTED, ITEM, Answers.NONE.with("new_due_on", day("2026-12-20")));

        assertThat(overdue(UNPAID, "2026-12-20", moved)).isEqualTo(700);
        assertThat(overdue(UNPAID, "2026-12-21", moved)).isEqualTo(1000);
        assertThat(overdue(
                        UNPAID,
                        "2026-12-21",
                        dispute(RequestState.OPEN, ITEM.with("due_on", day("2026-12-10")), Answers.NONE)))
                .isEqualTo(700);
        assertThat(overdue(UNPAID, "2026-12-21", dispute(RequestState.OPEN, ITEM, Answers.NONE)))
                .isEqualTo(1000);
        assertThat(overdue(
                        UNPAID,
                        "2026-12-21",
                        dispute(
                                RequestState.RESOLVED,
                                ITEM.with("invoice", "2026-10"),
                                Answers.NONE.with("upheld", 200).with("upheld_unpaid", 200))))
                .isEqualTo(1000);
        assertThat(DisputedBill.among(
                                UNPAID,
                                List.of(dispute(
                                        RequestState.RESOLVED,
                                        ITEM,
                                        Answers.NONE.with("upheld", 1000).with("upheld_unpaid", 1000))))
                        .overdueOn(day("2026-12-21")))
                .isEmpty();
        assertThat(DisputedBill.among(UNPAID, List.of(moved, dispute(RequestState.OPEN, ITEM, Answers.NONE)))
                        .movedDueOn())
                .contains(day("2026-12-20"));
    }

    @ParameterizedTest
    @CsvSource({"0, 1000", "300, 700", "1200, 0"})
    void whatHasBeenUpheldCannotBeDisputedAgain(int upheld, long left) {
        ServiceRequest earlier = dispute(RequestState.RESOLVED, ITEM, Answers.NONE.with("upheld", upheld));

        assertThat(DisputedBill.among(UNPAID, List.of(earlier)).stillDisputable())
                .hasValue(left);
    }

    @Test
    void aWithdrawnDisputeMarksNoCalls() {
        assertThat(DisputedBill.among(
                                UNPAID,
                                List.of(
                                        dispute(RequestState.OPEN, ITEM, Answers.NONE),
                                        dispute(RequestState.WITHDRAWN, ITEM.with("calls", "c"), Answers.NONE)))
                        .markedCalls())
                .containsOnlyKeys("a", "b");
    }

    private static long overdue(Invoice bill, String on, ServiceRequest... disputes) {
        return DisputedBill.among(bill, List.of(disputes))
                .overdueOn(day(on))
                .orElse(BigDecimal.ZERO)
                .longValue();
    }

    private static Invoice bill(LocalDate dueOn, LocalDate paidOn) {
        return new Invoice(
                YearMonth.of(2026, 11),
                BigDecimal.valueOf(787),
                BigDecimal.valueOf(1000),
                null,
                dueOn,
                null,
                paidOn,
                true,
                false,
                BigDecimal.ZERO);
    }

    private static ServiceRequest dispute(RequestState state, Answers details, Answers findings) {
        return new ServiceRequest(
                "S-1",
                new CustomerId(Fixtures.ID),
                new ContractId("m"),
                DisputedBill.TYPE,
                state,
                Instant.EPOCH,
                new Deadline(Instant.EPOCH),
                state == RequestState.OPEN ? null : Instant.EPOCH,
                details,
                findings);
    }
}
