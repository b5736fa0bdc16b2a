package hu.kapcsolat.servicedesk.requesttype;

import static org.assertj.core.api.Assertions.assertThat;

import hu.kapcsolat.support.Feeds;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RevocationTest extends ContractRequestTest {
    @ParameterizedTest
    @CsvSource({"2026-12-17, true", "2026-12-18, false"})
    void anAcceptedCancellationCanBeTakenBackBeforeItsDay(String day, boolean goesOn) {
        take(file("tel/cancellation", "ground", "notice", "last_day", "2026-12-18"), "resolve");
        clock.setDay(day);
        review("tel/revocation", "confirm", "true");

        assertThat(signedIn(ANNA).get("/services/tel").text().contains("Its last day is"))
                .isEqualTo(!goesOn);
    }

    @Test
    void itSaysThatTheContractGoesOn() {
        take(file("tel/cancellation", "ground", "notice", "last_day", "2026-12-31"), "resolve");

        assertThat(review("tel/revocation").text("#asked")).contains("The contract does not end on 31 December 2026");
    }

    @Test
    void anEndThatTheOperatorHasSetCannotBeTakenBack() {
        take(file("tel/cancellation", "ground", "notice", "last_day", "2026-12-31"), "resolve");
        load(new Feeds().add("contracts", "tel," + ANNA + ",phone,2012-01-01,2026-12-20"));

        assertThat(offered("tel")).isNotEmpty().doesNotContain("revocation");
    }
}
