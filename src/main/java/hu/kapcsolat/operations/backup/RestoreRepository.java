package hu.kapcsolat.operations.backup;

import java.io.BufferedReader;
import java.io.IOException;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Instant;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import javax.sql.DataSource;
import org.flywaydb.core.api.configuration.FluentConfiguration;
import org.springframework.jdbc.core.simple.JdbcClient;

/**
 * Loads a dump into an empty database, upgrades it, and ends what must not go on from the past. Flyway's own table gets its
 * name last, so no command takes a restore that was cut short for a whole database.
 */
final class RestoreRepository {

    private static final int IDS_AT_ONCE = 1000;
    private static final String HISTORY = "flyway_schema_history";
    private static final String HISTORY_MEANWHILE = "unfinished_restore";

    private final DataSource database;
    private final JdbcClient jdbc;

    RestoreRepository(DataSource database) {
        this.database = database;
        this.jdbc = JdbcClient.create(database);
    }

    boolean isEmpty() {
        return tables().isEmpty();
    }

    void load(BufferedReader dump, FluentConfiguration migrations, Set<String> erasedIds, Instant now)
            throws SQLException, IOException {
        try (Connection connection = database.getConnection();
                Statement sql = connection.createStatement()) {
            sql.setEscapeProcessing(false);
            sql.execute("SET foreign_key_checks = 0");
            for (String line = dump.readLine(); line != null; line = dump.readLine()) {
                sql.execute(
                        line.replaceFirst("^(CREATE TABLE|INSERT INTO) `" + HISTORY + "`", "$1 " + HISTORY_MEANWHILE));
            }
        }
        migrations.dataSource(database).table(HISTORY_MEANWHILE).load().migrate();
        skipUsedNumbers(now);
        List<String> ids = List.copyOf(erasedIds);
        for (int first = 0; first < ids.size(); first += IDS_AT_ONCE) {
            jdbc.sql("INSERT IGNORE INTO pending_erasure (customer_id) VALUES :ids")
                    .param(
                            "ids",
                            ids.subList(first, Math.min(first + IDS_AT_ONCE, ids.size())).stream()
                                    .map(id -> new Object[] {id})
                                    .toList())
                    .update();
        }
        Stream.of(
                        "DELETE FROM session",
                        "DELETE FROM scheduled_tasks",
                        "UPDATE job SET state = 'interrupted' WHERE state IN ('queued', 'running')",
                        "DELETE p FROM pending_erasure p JOIN customer USING (customer_id) WHERE erased_on IS NOT NULL",
                        "DELETE FROM mailed_code",
                        "DELETE FROM queued_message WHERE priority = 0",
                        "RENAME TABLE " + HISTORY_MEANWHILE + " TO " + HISTORY)
                .forEach(statement -> jdbc.sql(statement).update());
    }

    void dropEverything() {
        List<String> tables = tables();
        if (!tables.isEmpty()) {
            jdbc.sql("SET STATEMENT foreign_key_checks = 0 FOR DROP TABLE `" + String.join("`, `", tables) + "`")
                    .update();
        }
    }

    /**
     * A row that had no number yet gets the one that the next export gave it, so its receiver does not take it twice. New
     * rows go on from the time in milliseconds, which is above what any earlier restore can have come to.
     */
    private void skipUsedNumbers(Instant now) {
        long floor = jdbc.sql("SELECT IFNULL(MAX(last_used), 0) FROM sequence_floor")
                .query(Long.class)
                .single();
        List<String> numbered = names(
                "SELECT table_name FROM information_schema.columns WHERE table_schema = DATABASE() AND column_name = 'sequence'");
        for (String table : numbered) {
            long last = jdbc.sql("SELECT IFNULL(MAX(sequence), 0) FROM " + table)
                    .query(Long.class)
                    .single();
            jdbc.sql("""
                    UPDATE %1$s JOIN (SELECT id, ROW_NUMBER() OVER (ORDER BY id) place FROM %1$s WHERE sequence IS NULL) fresh USING (id)
                    SET sequence = ? + place""".formatted(table)).param(Math.max(floor, last)).update();
        }
        jdbc.sql("REPLACE INTO sequence_floor (id, last_used) VALUES (1, ?)")
                .param(Math.max(floor, now.toEpochMilli()))
                .update();
    }

    private List<String> tables() {
        return names("SHOW TABLES");
    }

    private List<String> names(String query) {
        return jdbc.sql(query).query((row, n) -> row.getString(1)).list();
    }
}
