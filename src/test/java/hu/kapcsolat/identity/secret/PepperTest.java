package hu.kapcsolat.identity.secret;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import hu.kapcsolat.platform.RefusalException;
import hu.kapcsolat.platform.database.TransactionRunner;
import hu.kapcsolat.platform.settings.Settings;
import hu.kapcsolat.support.EngineTest;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.mock.env.MockEnvironment;

class PepperTest extends EngineTest {
    @TempDir
    Path data;

    @ParameterizedTest
    @CsvSource({
        "'', '', The pepper is missing",
        "short, '', is too short",
        "0123456789abcdef0123456789abcdef, '', is not the one",
    })
    void aWrongOrMissingPepperIsRefusedAndNoneIsMadeUp(String setting, String external, String message) {
        assertThatThrownBy(() -> pepper(setting, external))
                .isInstanceOf(RefusalException.class)
                .hasMessageContaining(message);
        assertThat(data).isEmptyDirectory();
    }

    @Test
    void aNewExternalDatabaseNeedsOneAndANewEmbeddedOneGetsOne() {
        beans.getBean(TransactionRunner.class).rollingBack(() -> {
            jdbc.sql("DELETE FROM pepper_check").update();

            assertThatThrownBy(() -> pepper("", "jdbc:mariadb://127.0.0.1/x"))
                    .hasMessageContaining("Set KAPCSOLAT_PEPPER");
            return assertThat(pepper("", "").mix("a")).isEqualTo(pepper("", "").mix("a"));
        });
    }

    private Pepper pepper(String setting, String external) {
        try {
            return new Pepper(
                    new Settings(data, null, null, null),
                    setting,
                    new MockEnvironment().withProperty("spring.datasource.url", external),
                    beans.getBean(PepperFingerprintRepository.class));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
