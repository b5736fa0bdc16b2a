package hu.kapcsolat.feed.history;

import static java.util.stream.Collectors.joining;

import hu.kapcsolat.feed.format.FeedLayout;
import hu.kapcsolat.feed.staging.Feed;
import hu.kapcsolat.feed.staging.StagingRepository;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;

/**
 * Copies of the rows that the latest import changed or removed, as they were before it. Rows of any table are kept as
 * JSON, with the columns that the schema gives.
 */
@Repository
public class ReplacedRowRepository {
    private static final int DELETED_AT_ONCE = 50_000;

    private final JdbcClient jdbc;

    /** The schema changes only at start-up, and asking for it costs more than most statements of a small import. */
    private final Map<List<String>, List<String>> knownColumns = new ConcurrentHashMap<>();

    ReplacedRowRepository(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    /** Keeps the stored rows that have a staged key. */
    public void keepStaged(int importId, FeedLayout layout) {
        String table = layout.table();
        keep(importId, table, "staged STRAIGHT_JOIN %s t USING (%s)".formatted(table, StagingRepository.keys(layout)));
    }

    /** Keeps the rows of other tables that storing or removing the staged ones can change. */
    public void keepFollowers(int importId, Feed feed, boolean removing) {
        if (feed.layout().isShared()) {
            keep(
                    importId,
                    "fed_row",
                    "staged s STRAIGHT_JOIN fed_row t ON " + StagingRepository.isFedRowOf(feed.layout(), "t", "s"));
        }
        feed.followers(removing).forEach((table, rows) -> keep(importId, table, rows));
    }

    /** Puts the table's kept rows into the temporary table {@code previous}, and returns how many there are. */
    public int load(int importId, String table) {
        return load(importId, table, "previous");
    }

    /** Puts billing's values, as the import found them, into the temporary table {@code previous_fed_row}. */
    public void loadFedRows(int importId) {
        load(importId, "fed_row", "previous_fed_row");
    }

    private int load(int importId, String table, String into) {
        List<String> columns = columnsOf(table, "TRUE");
        jdbc.sql("CREATE OR REPLACE TEMPORARY TABLE %s (PRIMARY KEY (%s)) SELECT %s FROM %s LIMIT 0"
                        .formatted(into, String.join(", ", keyOf(table)), String.join(", ", columns), table))
                .update();
        return jdbc.sql("""
                INSERT INTO %s (%s) SELECT kept.* FROM replaced_row r, JSON_TABLE(r.content, '$' COLUMNS (%s)) kept
                WHERE import_id = ? AND r.table_name = ?""".formatted(
                        into, String.join(", ", columns), each(columns, "# TEXT CHARACTER SET utf8mb4 PATH '$.#'")))
                .params(importId, table)
                .update();
    }

    /** Stores the rows of {@code previous}. One that is still there gets back only these columns. */
    public void putBack(String table, List<String> restored) {
        jdbc.sql("INSERT INTO %s (%s) SELECT %2$s FROM previous ON DUPLICATE KEY UPDATE %s"
                        .formatted(
                                table,
                                String.join(", ", columnsOf(table, "TRUE")),
                                each(restored, table + ".# = VALUES(#)")))
                .update();
    }

    /** Does the same with the rows of the table that the import kept. */
    public void putBack(int importId, String table, String... restored) {
        if (load(importId, table) > 0) {
            putBack(table, List.of(restored));
        }
    }

    /** Stages the rows of {@code previous}. */
    public void stagePrevious(FeedLayout layout) {
        jdbc.sql("INSERT INTO staged (%s, origin) SELECT %1$s, ROW_NUMBER() OVER () FROM previous"
                        .formatted(StagingRepository.all(layout)))
                .update();
    }

    /** Stages the rows that the import added, and returns how many there are. */
    public int stageAdded(int importId, FeedLayout layout) {
        return jdbc.sql("INSERT INTO staged (%s) SELECT %1$s FROM %s WHERE added_by = ?"
                        .formatted(StagingRepository.all(layout), layout.table()))
                .param(importId)
                .update();
    }

    /** Deletes the copies that earlier imports kept, a part at a time. */
    public void deleteBefore(int importId) {
        int deleted = DELETED_AT_ONCE;
        while (deleted == DELETED_AT_ONCE) {
            deleted = jdbc.sql("DELETE FROM replaced_row WHERE import_id < ? LIMIT ?")
                    .params(importId, DELETED_AT_ONCE)
                    .update();
        }
    }

    /**
     * The rows are those named {@code t} in the join. If the import has kept a row already, that earlier copy stands.
     */
    public void keep(int importId, String table, String join) {
        jdbc.sql("""
                INSERT IGNORE INTO replaced_row (import_id, table_name, row_key, content)
                SELECT ?, ?, CONCAT_WS('|', %s), JSON_OBJECT(%s) FROM %s""".formatted(
                                each(keyOf(table), "CONVERT(t.# USING utf8mb4)"),
                                each(columnsOf(table, "TRUE"), "'#', t.#"),
                                join))
                .params(importId, table)
                .update();
    }

    private List<String> keyOf(String table) {
        return columnsOf(table, "column_key = 'PRI'");
    }

    private List<String> columnsOf(String table, String condition) {
        return knownColumns.computeIfAbsent(
                List.of(table, condition),
                any -> jdbc.sql("""
                SELECT column_name FROM information_schema.columns
                WHERE table_schema = DATABASE() AND table_name = ? AND is_generated = 'NEVER' AND %s
                ORDER BY ordinal_position""".formatted(condition))
                        .param(table)
                        .query((row, n) -> row.getString(1))
                        .list());
    }

    private static String each(List<String> columns, String template) {
        return columns.stream().map(column -> template.replace("#", column)).collect(joining(", "));
    }
}
