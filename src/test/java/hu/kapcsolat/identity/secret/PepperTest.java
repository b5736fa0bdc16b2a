package hu.kapcsolat.identity.secret;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import hu.kapcsolat.platform.RefusalException;
import hu.kapcsolat.platform.database.TransactionRunner;
import hu.kapcsolat.platform.settings.Settings;
import hu.kapcsolat.support.EngineTest;
import hu.kapcsolat.support.Jar;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.mock.env.MockEnvironment;

class PepperTest extends EngineTest {
    private static final String FIRST = "1".repeat(32);
    private static final String SECOND = "2".repeat(32);
    private static final String THIRD = "3".repeat(32);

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

    @Test
    void aChangeKeepsEveryHashReadableAndTheOldPepperIsOfNoUse() {
        onANewDatabase(() -> {
            Pepper pepper = pepper(FIRST, "");
            Pepper otherNode = pepper(FIRST, "");
            String mixed = pepper.mix("52840");
            assertThatThrownBy(() -> pepper.change("")).hasMessageContaining("Set KAPCSOLAT_NEW_PEPPER");
            assertThatThrownBy(() -> pepper.change("short")).hasMessageContaining("KAPCSOLAT_NEW_PEPPER is too short");

            pepper.change(SECOND);
            String sealedOnce = pepper.seal("a hash");
            pepper.change(THIRD);

            Pepper restarted = pepper(THIRD, "");
            assertThat(restarted.mix("52840")).isEqualTo(mixed);
            assertThat(Stream.of("a hash", sealedOnce, pepper.seal("a hash")).map(restarted::unseal))
                    .containsOnly("a hash");
            assertThat(sealedOnce).doesNotContain("a hash");
            assertThat(jdbc.sql("SELECT * FROM pepper_check")
                            .query()
                            .singleRow()
                            .toString())
                    .doesNotContain(FIRST, SECOND, THIRD);
            assertThatThrownBy(() -> pepper(FIRST, "")).hasMessageContaining("is not the one");
            assertThatThrownBy(() -> otherNode.unseal(sealedOnce)).hasMessageContaining("is not the one");
            assertThatThrownBy(otherNode::refresh).hasMessageContaining("is not the one");
        });
    }

    @Test
    void aChangeThatWasCutShortBeforeItsFileWasInPlaceIsFinishedByTheNextStart() {
        onANewDatabase(() -> {
            Pepper pepper = pepper("", "");
            String old = Jar.read(data.resolve("pepper"));
            pepper.change(SECOND);
            assertThatCode(() -> {
                        Files.move(
                                data.resolve("pepper"),
                                data.resolve("pepper."
                                        + new PepperKey(SECOND).fingerprint().substring(0, 8)));
                        Files.writeString(data.resolve("pepper"), old);
                    })
                    .doesNotThrowAnyException();

            assertThat(pepper("", "").unseal(pepper.seal("a hash"))).isEqualTo("a hash");
            assertThat(data.resolve("pepper")).hasContent(SECOND);
        });
    }

    private void onANewDatabase(Runnable test) {
        beans.getBean(TransactionRunner.class).rollingBack(() -> {
            jdbc.sql("DELETE FROM pepper_check").update();
            test.run();
            return true;
        });
    }

    private Pepper pepper(String setting, String external) {
        return new Pepper(
                new Settings(data, null, null, null, null, null, List.of()),
                setting,
                new MockEnvironment().withProperty("spring.datasource.url", external),
                beans.getBean(PepperRepository.class));
    }
}
