package hu.kapcsolat.platform.database;

import static java.util.stream.Collectors.toSet;

import java.io.IOException;
import java.util.Arrays;
import java.util.Set;
import org.springframework.core.io.Resource;
import org.springframework.core.io.support.PathMatchingResourcePatternResolver;
import org.springframework.jdbc.BadSqlGrammarException;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;

/** Tells whether the database needs Flyway, in a fraction of the time that Flyway takes to start. */
@Repository
public class SchemaVersionRepository {
    private static final String MIGRATIONS = "classpath:db/migration/V*__*.sql";

    private final JdbcClient jdbc;

    SchemaVersionRepository(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    public boolean exists() {
        return !jdbc.sql("SHOW TABLES LIKE 'flyway_schema_history'")
                .query(String.class)
                .list()
                .isEmpty();
    }

    /** Whether exactly this program's migrations have been applied, and all of them succeeded. */
    public boolean isCurrent() {
        try {
            Set<String> applied = jdbc.sql("SELECT IF(success, script, 'failed') FROM flyway_schema_history")
                    .query((row, n) -> row.getString(1))
                    .set();
            return applied.equals(Arrays.stream(new PathMatchingResourcePatternResolver().getResources(MIGRATIONS))
                    .map(Resource::getFilename)
                    .collect(toSet()));
        } catch (BadSqlGrammarException | IOException noHistory) {
            return false;
        }
    }
}
