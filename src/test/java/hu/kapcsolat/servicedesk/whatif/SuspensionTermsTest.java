package hu.kapcsolat.servicedesk.whatif;

import static org.assertj.core.api.Assertions.assertThat;

import hu.kapcsolat.customer.contract.ServiceType;
import hu.kapcsolat.support.Fixtures;
import java.time.LocalDate;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SuspensionTermsTest {
    private static final LocalDate FIRST = LocalDate.of(2027, 1, 1);

    @ParameterizedTest
    @CsvSource({
        "false, 2027-01-06, false",
        "false, 2027-01-07, true",
        "false, 2027-06-30, true",
        "false, 2027-07-01, false",
        "true, 2027-03-31, true",
        "true, 2027-04-01, false"
    })
    void itLastsSevenDaysToSixMonthsOrThreeForABusiness(boolean business, LocalDate last, boolean allowed) {
        assertThat(SuspensionTerms.objection(
                                business ? Fixtures.business(Fixtures.ID) : Fixtures.individual(Fixtures.ID),
                                FIRST,
                                last)
                        .isEmpty())
                .isEqualTo(allowed);
    }

    @ParameterizedTest
    @CsvSource({"2027-06-29,", "2027-06-30, 2027-06-30"})
    void sixFullMonthsEndTheContract(LocalDate last, LocalDate endsOn) {
        assertThat(SuspensionTerms.scenario(FIRST, last)
                        .applyTo(Fixtures.contract("m", ServiceType.MOBILE, "2020-01-01")
                                .build())
                        .endedOn())
                .isEqualTo(endsOn);
    }
}
