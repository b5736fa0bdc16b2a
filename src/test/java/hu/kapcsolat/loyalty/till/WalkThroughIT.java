package hu.kapcsolat.loyalty.till;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import hu.kapcsolat.support.SharedDemo;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

/** Runs the commands of docs/api.md, as they are printed, against the demo. */
class WalkThroughIT {

    @Test
    void theDocumentedCallsWork() throws Exception {
        String script = Pattern.compile("```sh\\n(.*?)```", Pattern.DOTALL)
                .matcher(Files.readString(Path.of("docs/api.md")))
                .results()
                .map(block -> block.group(1))
                .filter(block -> block.contains("curl"))
                .collect(joining());
        Process shell = new ProcessBuilder(
                        "bash", "-e", "-c", script.replace("http://localhost:8080", SharedDemo.address()))
                .redirectErrorStream(true)
                .start();

        assertThat(new String(shell.getInputStream().readAllBytes(), UTF_8))
                .containsSubsequence(
                        "\"canSpend\":true",
                        "\"points\":300",
                        "\"points\":100,\"expiredPoints\":0",
                        "\"points\":50,\"expiredPoints\":0");
        assertThat(shell.waitFor()).isZero();
    }
}
