package hu.kapcsolat.platform.database;

import static hu.kapcsolat.platform.database.BatchWriter.row;

import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;

/** Reads and writes the {@code sequence} column of an exported table. */
@Repository
class SequenceRepository {

    private final JdbcClient jdbc;
    private final BatchWriter batches;

    SequenceRepository(JdbcClient jdbc, BatchWriter batches) {
        this.jdbc = jdbc;
        this.batches = batches;
    }

    /** Gives committed rows the next numbers, and returns how many it numbered. */
    int numberNewRows(String table, int most) {
        List<Long> ids = jdbc.sql("SELECT id FROM " + table + " WHERE sequence IS NULL ORDER BY id LIMIT ? FOR UPDATE")
                .param(most)
                .query((row, n) -> row.getLong(1))
                .list();
        AtomicLong sequence = new AtomicLong(last(table));
        batches.write(
                "UPDATE " + table + " SET sequence = ? WHERE id = ?", ids, id -> row(sequence.incrementAndGet(), id));
        return ids.size();
    }

    /** Returns the highest number that may have been given out. After a restore, that is above all the rows'. */
    long last(String table) {
        return jdbc.sql(
                        "SELECT GREATEST(IFNULL(MAX(sequence), 0), (SELECT IFNULL(MAX(last_used), 0) FROM sequence_floor)) FROM "
                                + table)
                .query(Long.class)
                .single();
    }

    Optional<Long> firstAfter(String table, long number) {
        return jdbc.sql("SELECT sequence FROM " + table + " WHERE sequence > ? ORDER BY sequence LIMIT 1")
                .param(number)
                .query(Long.class)
                .optional();
    }

    long lastWhere(String table, String condition) {
        return jdbc.sql("SELECT sequence FROM " + table + " WHERE sequence > 0 AND " + condition
                        + " ORDER BY sequence DESC LIMIT 1")
                .query(Long.class)
                .optional()
                .orElse(0L);
    }

    int markExported(String table, ExportSequencer.SequenceRange range, Instant now) {
        return jdbc.sql("UPDATE " + table
                        + " SET exported_at = ? WHERE sequence > ? AND sequence <= ? AND exported_at IS NULL")
                .params(Columns.utc(now), range.after(), range.through())
                .update();
    }
}
