package hu.kapcsolat.operations.cli;

import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import hu.kapcsolat.platform.RefusalException;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.mock.env.MockEnvironment;

class SettingsCheckTest {

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            spring.datasource.url | jdbc:mysql://db/kapcsolat?password=hush | SPRING_DATASOURCE_URL | must start with jdbc:mariadb:
            spring.datasource.url | db:3306/kapcsolat | SPRING_DATASOURCE_URL | must start with jdbc:mariadb:
            spring.datasource.url | jdbc:mariadb://db:3306 | SPRING_DATASOURCE_URL | must name the database
            spring.datasource.url | jdbc:mariadb://db:port/k?password=hush | SPRING_DATASOURCE_URL | malformed
            spring.datasource.url | jdbc:mariadb:db/kapcsolat | SPRING_DATASOURCE_URL | malformed
            server.port | 65536 | SERVER_PORT | from 0 to 65535
            server.port | http | SERVER_PORT | from 0 to 65535
            kapcsolat.feed-encoding | ansi | KAPCSOLAT_FEED_ENCODING | must name an encoding
            server.address | 192.0.2.1 | SERVER_ADDRESS | not an address of this machine
            spring.mail.port | 0 | SPRING_MAIL_PORT | from 1 to 65535
            kapcsolat.trusted-proxies | * | KAPCSOLAT_TRUSTED_PROXIES | not a regular expression
            kapcsolat.wrong-tries-per-address | 0 | KAPCSOLAT_WRONG_TRIES_PER_ADDRESS | a whole number
            kapcsolat.retention-months | 13 | KAPCSOLAT_RETENTION_MONTHS | from 14 to
            kapcsolat.background-work | yes | KAPCSOLAT_BACKGROUND_WORK | true or false
            kapcsolat.operator.email | nobody | KAPCSOLAT_OPERATOR_EMAIL | not an e-mail address
            """)
    void aBadSettingIsNamedInOneLineWithoutItsValue(String property, String value, String name, String cause) {
        assertThatThrownBy(() -> SettingsCheck.check(new MockEnvironment().withProperty(property, value)))
                .isInstanceOf(RefusalException.class)
                .hasMessageStartingWith("The setting " + name + " cannot be read: ")
                .hasMessageContaining(cause)
                .hasMessageNotContainingAny("\n", "hush");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            spring.datasource.url | jdbc:mariadb:sequential://db1,db2,db3/kapcsolat?galeraAllowedState=4
            spring.datasource.url | ''
            server.port | 0
            server.port | 65535
            server.address | 127.0.0.1
            kapcsolat.trusted-proxies | 10\\.0\\.0\\.\\d+
            kapcsolat.background-work | FALSE
            """)
    void aSoundSettingPasses(String property, String value) {
        assertThatCode(() -> SettingsCheck.check(new MockEnvironment().withProperty(property, value)))
                .doesNotThrowAnyException();
    }
}
