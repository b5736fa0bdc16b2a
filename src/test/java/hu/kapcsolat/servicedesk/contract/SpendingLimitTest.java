package hu.kapcsolat.servicedesk.contract;

import static java.util.Objects.requireNonNullElse;
import static org.assertj.core.api.Assertions.assertThat;

import hu.kapcsolat.customer.billing.Invoice;
import hu.kapcsolat.customer.contract.ServiceType;
import hu.kapcsolat.support.Fixtures;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Today is 10 December 2026. The last three bills are 3,000, 6,000 and 12,000 Ft net. */
class SpendingLimitTest {
    @ParameterizedTest
    @CsvSource({
        "2026-08-11, , , 10000",
        "2026-08-10, , , 7000",
        "2025-12-10, , , 7000",
        "2025-12-09, , , 9100",
        "2020-01-01, 2026-06-11, , 10000",
        "2020-01-01, 2026-06-10, , 7000",
        "2020-01-01, , 2026-12-06, 4500"
    })
    void itFollowsAgeRemindersAndPunctuality(
            String activated, LocalDate remindedOn, LocalDate novemberPaidOn, int limit) {
        List<Invoice> bills = List.of(
                bill(11, 12_000, null, novemberPaidOn),
                bill(10, 6000, null, null),
                bill(9, 3000, null, null),
                bill(4, 50_000, remindedOn, null));
        assertThat(SpendingLimit.of(
                                Fixtures.contract("m", ServiceType.MOBILE, activated)
                                        .build(),
                                bills,
                                LocalDate.of(2026, 12, 10))
                        .net()
                        .intValueExact())
                .isEqualTo(limit);
    }

    private static Invoice bill(int month, int net, LocalDate remindedOn, LocalDate paidOn) {
        LocalDate due = LocalDate.of(2026, month + 1, 5);
        return new Invoice(
                YearMonth.of(2026, month),
                BigDecimal.valueOf(net),
                null,
                null,
                due,
                remindedOn,
                requireNonNullElse(paidOn, due),
                true,
                false,
                BigDecimal.ZERO);
    }
}
