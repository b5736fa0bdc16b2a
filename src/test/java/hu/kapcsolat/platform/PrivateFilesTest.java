package hu.kapcsolat.platform;

import static hu.kapcsolat.support.Threads.atOnce;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import org.junit.jupiter.api.RepeatedTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PrivateFilesTest {

    @RepeatedTest(5)
    void allWhoAskForANewSecretAtOnceGetTheOneThatIsKept(@TempDir Path folder) throws Exception {
        Path file = folder.resolve("new folder/secret");

        assertThat(atOnce(Collections.nCopies(8, () -> PrivateFiles.secret(file))))
                .containsOnly(Files.readString(file));
    }

    @Test
    void aWriteThatFailsLeavesNoDraft(@TempDir Path folder) throws IOException {
        Path taken = Files.createDirectory(folder.resolve("taken"));

        assertThatIOException().isThrownBy(() -> PrivateFiles.write(taken, new byte[1]));

        assertThat(folder.toFile().list()).containsExactly("taken");
    }
}
