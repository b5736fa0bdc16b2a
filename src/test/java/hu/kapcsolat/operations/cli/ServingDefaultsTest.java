package hu.kapcsolat.operations.cli;

import static java.util.Objects.requireNonNullElse;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import hu.kapcsolat.platform.settings.PublicAddress;
import hu.kapcsolat.support.TestFolders;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.context.support.GenericApplicationContext;
import org.springframework.mock.env.MockEnvironment;

class ServingDefaultsTest {

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
                                       |          | 127.0.0.1
            http://localhost:8080      |          | 127.0.0.1
            https://127.0.0.1          |          | 127.0.0.1
                                       | 0.0.0.0  | 0.0.0.0
            https://portal.example.org |          |
            https://portal.example.org | 10.0.0.7 | 10.0.0.7
            """)
    void aRehearsalListensOnLoopbackUnlessToldOtherwise(String publicUrl, String set, String listensOn) {
        MockEnvironment environment = environment(publicUrl, "relay", "points@example.org")
                .withProperty("server.address", requireNonNullElse(set, ""));

        start(environment);

        assertThat(environment.getProperty("server.address")).isEqualTo(requireNonNullElse(listensOn, ""));
    }

    @ParameterizedTest
    @CsvSource({"'', points@example.org, SPRING_MAIL_HOST", "relay, kapcsolat@localhost, KAPCSOLAT_OPERATOR_EMAIL"})
    void aLivePortalDoesNotStartIfItCouldReachNobody(String mailHost, String sender, String named) {
        assertThatThrownBy(() -> start(environment("https://portal.example.org", mailHost, sender)))
                .hasMessageContaining(named);
    }

    private static MockEnvironment environment(String publicUrl, String mailHost, String sender) {
        return new MockEnvironment()
                .withProperty("kapcsolat.data", TestFolders.fresh("data").toString())
                .withProperty(PublicAddress.PROPERTY, requireNonNullElse(publicUrl, ""))
                .withProperty("spring.mail.host", mailHost)
                .withProperty("kapcsolat.operator.email", sender);
    }

    private static void start(MockEnvironment environment) {
        GenericApplicationContext context = new GenericApplicationContext();
        context.setEnvironment(environment);
        new ServingDefaults().initialize(context);
    }
}
