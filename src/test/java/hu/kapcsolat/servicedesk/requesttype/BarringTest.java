package hu.kapcsolat.servicedesk.requesttype;

import static org.assertj.core.api.Assertions.assertThat;

import hu.kapcsolat.support.Feeds;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BarringTest extends ContractRequestTest {
    @ParameterizedTest
    @CsvSource({
        "2026-11-30, 3 December 2026",
        "2026-04-01, 8 April 2026",
        "2026-10-21, 27 October 2026",
        "2026-05-22, 28 May 2026",
        "2026-12-10, 14 December 2026",
        "2026-12-22, 29 December 2026",
        "2027-12-21, 24 December 2027"
    })
    void barringTakesThreeHungarianWorkingDays(String day, String deadline) {
        clock.setDay(day);
        assertThat(review("tel/barring", "barring", "1", "premium", "barred").text("#asked"))
                .contains("Our deadline: " + deadline);
    }

    @ParameterizedTest
    @CsvSource({"2026-09-12, 422", "2026-09-11, 200"})
    void premiumRateNumbersOpenOnlyAfterNinetyDays(String activated, int status) {
        load(new Feeds().add("contracts", "new," + ANNA + ",phone," + activated));
        assertThat(review("new/barring", "barring", "0", "premium", "open").status())
                .isEqualTo(status);
    }

    @Test
    void aNewLineThatBillingHasOpenedMayStayOpen() {
        load(new Feeds().add("contracts", "new," + ANNA + ",phone,2026-12-01,,,,,,,premium-open"));
        assertThat(review("new/barring", "barring", "1", "premium", "open").status())
                .isEqualTo(200);
    }

    @Test
    void aBarringTakesThePlaceOfTheLast() {
        take(file("tel/barring", "barring", "1", "premium", "barred"), "resolve");
        take(file("tel/barring", "barring", "11", "premium", "open"), "resolve");
        assertThat(line("tel")).contains("Call barring Mobile Premium-rate numbers are open");
    }
}
