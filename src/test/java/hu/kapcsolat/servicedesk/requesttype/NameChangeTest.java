package hu.kapcsolat.servicedesk.requesttype;

import static org.assertj.core.api.Assertions.assertThat;

import hu.kapcsolat.support.Feeds;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NameChangeTest extends ContractRequestTest {
    @ParameterizedTest
    @CsvSource({"Minta Anna, 422", "Példáné Minta Anna, 200"})
    void aChangeOfNameNeedsANewName(String name, int status) {
        assertThat(review("m/name", "new_name", name).status()).isEqualTo(status);
    }

    @Test
    void itAsksForProof() {
        assertThat(review("m/name", "new_name", "Példáné Minta Anna").text("#asked"))
                .contains("attach a document that shows the new name");
    }

    @Test
    void itIsNotOfferedOnAnEndedContract() {
        load(new Feeds().add("contracts", "tel," + ANNA + ",phone,2012-01-01,2026-12-09"));

        assertThat(offered("tel")).isNotEmpty().doesNotContain("name");
    }
}
