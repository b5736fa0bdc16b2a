package hu.kapcsolat.servicedesk.requesttype;

import static org.assertj.core.api.Assertions.assertThat;

import hu.kapcsolat.support.Feeds;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OrderWithdrawalTest extends ContractRequestTest {
    @ParameterizedTest
    @CsvSource({"2026-11-30, true", "2026-11-27, false"})
    void anOrderCanBeWithdrawnForEightWorkingDays(String ordered, boolean inTime) {
        load(new Feeds().add("contracts", "new," + ANNA + ",internet,,,,,," + ordered));
        assertThat(signedIn(ANNA).get("/services/new/withdrawal").text().contains("working days for withdrawing ended"))
                .isEqualTo(!inTime);
    }

    @Test
    void aWithdrawalEndsTheOrderAndIsNotOfferedOnceItIsInstalled() {
        load(new Feeds().add("contracts", "new," + ANNA + ",internet,,,,,,2026-12-08"));
        take(file("new/withdrawal"), "resolve");

        assertThat(signedIn(ANNA).get("/services/new").text()).contains("10 December 2026");
        assertThat(signedIn(ANNA).get("/services/net").page().select("a[href$=/withdrawal]"))
                .isEmpty();
    }

    @Test
    void itPromisesTheMoneyBackAndIsOfferedOnce() {
        load(new Feeds().add("contracts", "new," + ANNA + ",internet,,,,,,2026-12-08"));
        assertThat(review("new/withdrawal").text("#asked")).contains("comes back within 30 days", "9 January 2027");

        take(file("new/withdrawal"), "resolve");

        assertThat(offered("new")).doesNotContain("withdrawal");
    }
}
