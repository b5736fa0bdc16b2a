package hu.kapcsolat.platform.database;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import hu.kapcsolat.platform.embeddeddb.EmbeddedDatabase;
import hu.kapcsolat.support.EngineTest;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LostConnectionTest extends EngineTest {
    @ParameterizedTest
    @ValueSource(strings = {"KILL CONNECTION CONNECTION_ID()", "KILL QUERY CONNECTION_ID()"})
    void aStatementThatTheServerCutsOffMeansThatItIsUnavailable(String statement) throws SQLException {
        EmbeddedDatabase server = beans.getBean(EmbeddedDatabase.class);
        try (Connection own =
                DriverManager.getConnection(server.getJdbcUrl(), server.getUsername(), server.getPassword())) {
            assertThatThrownBy(() -> own.createStatement().execute(statement)).matches(SqlFailures::isUnavailable);
        }
    }
}
