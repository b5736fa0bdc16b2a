package hu.kapcsolat.operations.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.yaml.snakeyaml.Yaml;

/** The files that an operator copies. */
class DeploymentFilesTest {

    @Test
    void theProxysLogHasNoQueryNoReferrerAndNoUnsubscribeToken() throws IOException {
        String nginx = Files.readString(Path.of("docs/deployment.md")).replaceFirst("(?s).*?```nginx(.*?)```.*", "$1");

        assertThat(nginx)
                .containsPattern("access_log \\S+ portal;")
                .containsPattern("~\\^/unsubscribe/ +/unsubscribe/;");
        assertThat(nginx)
                .containsPattern("log_format portal .*\\$logged_path")
                .doesNotContainPattern("\\$(request|request_uri|args|http_referer)\\b");
    }

    @Test
    void composePassesOnTheOperatorsSettingsAndCatchesNoMail() throws IOException {
        Map<String, Map<String, Map<String, Object>>> compose =
                new Yaml().load(Files.readString(Path.of("docker-compose.yml")));

        assertThat(compose.get("services")).containsOnlyKeys("portal", "database");
        assertThat(compose.get("services").get("portal")).containsEntry("env_file", ".env");
    }
}
