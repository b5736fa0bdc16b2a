package hu.kapcsolat.platform.database;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.zaxxer.hikari.HikariDataSource;
import hu.kapcsolat.support.EngineTest;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.util.Map;
import java.util.Properties;
import org.junit.jupiter.api.Test;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.jdbc.datasource.SingleConnectionDataSource;

class FailoverSettingsTest extends EngineTest {

    /** The driver takes a killed connection for a lost node, and opens another to the next one in its list. */
    @Test
    void aConnectionKeepsItsSettingsThroughTwoFailovers() throws SQLException {
        HikariDataSource pool = beans.getBean(HikariDataSource.class);
        Properties settings = new Properties();
        settings.putAll(pool.getDataSourceProperties());
        settings.putAll(Map.of("user", pool.getUsername(), "password", pool.getPassword()));
        String url = pool.getJdbcUrl().replaceFirst("//([^/]+)", "sequential://$1,$1");

        try (Connection connection = DriverManager.getConnection(url, settings)) {
            JdbcClient client = JdbcClient.create(new SingleConnectionDataSource(connection, true));
            for (int failover = 1; failover <= 2; failover++) {
                long killed = connectionId(client);
                jdbc.sql("KILL " + killed).update();
                await().pollInSameThread().ignoreExceptions().until(() -> connectionId(client) != killed);

                assertThat(client.sql("SELECT CONCAT(@@tx_isolation, ' ', @@in_predicate_conversion_threshold)")
                                .query(String.class)
                                .single())
                        .isEqualTo("READ-COMMITTED 0");
            }
        }
    }

    private static long connectionId(JdbcClient client) {
        return client.sql("SELECT CONNECTION_ID()").query(Long.class).single();
    }
}
