package hu.kapcsolat.feed.applying;

import static hu.kapcsolat.feed.staging.StagingRepository.all;
import static hu.kapcsolat.feed.staging.StagingRepository.each;
import static hu.kapcsolat.feed.staging.StagingRepository.eachFed;
import static hu.kapcsolat.feed.staging.StagingRepository.isFedRowOf;
import static hu.kapcsolat.feed.staging.StagingRepository.keys;
import static hu.kapcsolat.feed.staging.StagingRepository.rowKey;
import static java.util.Objects.requireNonNullElse;

import hu.kapcsolat.customer.directory.PortalChange;
import hu.kapcsolat.feed.format.FeedColumn;
import hu.kapcsolat.feed.format.FeedLayout;
import hu.kapcsolat.platform.database.BatchWriter;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;
import tools.jackson.databind.json.JsonMapper;

/** Billing's last values of the rows that the portal has changed, beside the staged rows. */
@Repository
class FedRowRepository {

    private static final JsonMapper JSON = JsonMapper.shared();

    private final JdbcClient jdbc;
    private final BatchWriter batches;

    FedRowRepository(JdbcClient jdbc, BatchWriter batches) {
        this.jdbc = jdbc;
        this.batches = batches;
    }

    /**
     * A row on its way into its table, beside the one that is there. Only the shared columns are read.
     *
     * @param stored null if there is no such row, although billing may have sent one that the portal has removed
     * @param incoming its {@code fed} values are those that an import found, if this is its undo
     */
    record Comparison(
            List<Object> key,
            String rowKey,
            @Nullable String owner,
            @Nullable Map<String, String> stored,
            Map<String, String> fed,
            SharedRow incoming) {}

    /** Stages a copy of the stored row, or else its key alone, and gives it the values. */
    void stage(FeedLayout layout, PortalChange change) {
        String table = layout.table();
        List<List<Object>> once = List.of(change.key());
        batches.write(
                "INSERT INTO staged (%s) SELECT %1$s FROM %s WHERE %s FOR UPDATE"
                        .formatted(all(layout), table, byKey(layout)),
                once,
                List::toArray);
        batches.write(
                "INSERT IGNORE INTO staged (%s) VALUES (%s)".formatted(keys(layout), each(layout.keys(), "?", ", ")),
                once,
                List::toArray);
        requireNonNullElse(change.values(), Map.<String, @Nullable Object>of()).forEach((column, value) -> {
            if (value == PortalChange.Special.TAKEN_BACK) {
                jdbc.sql(
                                "UPDATE staged s SET %s = (SELECT NULLIF(JSON_VALUE(content, '$.%1$s'), '') FROM fed_row f WHERE %s)"
                                        .formatted(column, isFedRowOf(layout, "f", "s")))
                        .update();
            } else {
                boolean none = value instanceof List<?> list && list.isEmpty();
                batches.write(
                        "UPDATE staged SET " + column + " = ?", once, any -> BatchWriter.row(none ? null : value));
            }
        });
    }

    /** Keeps the portal from changing the stored rows between their comparison and their merge. */
    void lockStored(FeedLayout layout) {
        jdbc.sql("SELECT COUNT(*) FROM staged STRAIGHT_JOIN %s USING (%s) FOR UPDATE"
                        .formatted(layout.table(), keys(layout)))
                .query(row -> {});
    }

    /** Drops the staged rows that the portal has removed, and that billing only repeats in these columns. */
    int dropRemoved(FeedLayout layout, List<FeedColumn> given) {
        return jdbc.sql("DELETE s FROM staged s STRAIGHT_JOIN fed_row f ON %s LEFT JOIN %s t ON %s WHERE t.%s IS NULL%s"
                        .formatted(
                                isFedRowOf(layout, "f", "s"),
                                layout.table(),
                                each(layout.keys(), "t.# = s.#", " AND "),
                                layout.keys().get(0).stored(),
                                eachFed(given, " AND s.# <=> @", "")))
                .update();
    }

    List<Comparison> compareStaged(FeedLayout layout, boolean onlyChangedInPortal) {
        return compare(layout, "staged", "NULL, NULL", "", onlyChangedInPortal ? "f.content IS NOT NULL" : "TRUE");
    }

    /** Compares the rows in {@code previous} that the portal has changed, before their import or since. */
    List<Comparison> comparePrevious(FeedLayout layout) {
        return compare(
                layout,
                "previous",
                "p.content, p.customer_id",
                "LEFT JOIN previous_fed_row p ON " + isFedRowOf(layout, "p", "s"),
                "IFNULL(f.content, p.content) IS NOT NULL");
    }

    /** Gives the rows of {@code staged} or {@code previous} other values. */
    void setValues(FeedLayout layout, String rows, Map<Comparison, Map<String, String>> values) {
        List<FeedColumn> columns = layout.with(FeedColumn.Role.SHARED);
        batches.write(
                "UPDATE %s SET %s WHERE %s".formatted(rows, each(columns, "# = NULLIF(?, '')", ", "), byKey(layout)),
                values.entrySet(),
                row -> Stream.concat(
                                columns.stream().map(column -> row.getValue().get(column.stored())),
                                row.getKey().key().stream())
                        .toArray());
    }

    void drop(FeedLayout layout, String rows, List<Comparison> dropped) {
        batches.write(
                "DELETE FROM %s WHERE %s".formatted(rows, byKey(layout)),
                dropped,
                row -> row.key().toArray());
    }

    /** A row in which the two sides agree needs nothing remembered. */
    void save(FeedLayout layout, Comparison row, @Nullable String owner, Map<String, String> fed) {
        if (fed.isEmpty()) {
            jdbc.sql("DELETE FROM fed_row WHERE table_name = ? AND row_key = ?")
                    .params(layout.table(), row.rowKey())
                    .update();
        } else {
            jdbc.sql("REPLACE INTO fed_row (table_name, row_key, customer_id, content) VALUES (?, ?, ?, ?)")
                    .params(layout.table(), row.rowKey())
                    .param(owner)
                    .param(JSON.writeValueAsString(new TreeMap<>(fed)))
                    .update();
        }
    }

    void deleteStaged(FeedLayout layout) {
        jdbc.sql("DELETE f FROM staged s STRAIGHT_JOIN fed_row f ON " + isFedRowOf(layout, "f", "s"))
                .update();
    }

    /** Remembers again that the portal had removed those of the staged rows which an import brought back. */
    void restoreRemoved(FeedLayout layout) {
        jdbc.sql(
                        "INSERT INTO fed_row (table_name, row_key, customer_id, content) SELECT p.table_name, p.row_key, p.customer_id, p.content FROM staged s STRAIGHT_JOIN previous_fed_row p ON "
                                + isFedRowOf(layout, "p", "s"))
                .update();
    }

    private List<Comparison> compare(FeedLayout layout, String rows, String earlier, String join, String condition) {
        List<FeedColumn> columns = layout.with(FeedColumn.Role.SHARED);
        return jdbc.sql("""
                SELECT %s, f.content, f.customer_id, %s, t.%s IS NOT NULL, %s, %s
                FROM %s s LEFT JOIN fed_row f ON %s %s LEFT JOIN %s t ON %s WHERE %s""".formatted(
                                rowKey(layout, "s"),
                                earlier,
                                layout.keys().get(0).stored(),
                                each(
                                        columns,
                                        "IFNULL(CAST(s.# AS CHAR), '') AS 'incoming.#', IFNULL(CAST(t.# AS CHAR), '') AS 'stored.#'",
                                        ", "),
                                each(layout.keys(), "CAST(s.# AS CHAR) AS 'key.#'", ", "),
                                rows,
                                isFedRowOf(layout, "f", "s"),
                                join,
                                layout.table(),
                                each(layout.keys(), "t.# = s.#", " AND "),
                                condition))
                .query((row, n) -> new Comparison(
                        List.copyOf(read(row, "key.", layout.keys()).values()),
                        row.getString(1),
                        row.getString(3) == null ? row.getString(5) : row.getString(3),
                        row.getBoolean(6) ? read(row, "stored.", columns) : null,
                        parse(row.getString(2)),
                        new SharedRow(read(row, "incoming.", columns), parse(row.getString(4)))))
                .list();
    }

    private static Map<String, String> read(ResultSet row, String prefix, List<FeedColumn> columns)
            throws SQLException {
        Map<String, String> values = new LinkedHashMap<>();
        for (FeedColumn column : columns) {
            values.put(column.stored(), row.getString(prefix + column.stored()));
        }
        return values;
    }

    private static Map<String, String> parse(@Nullable String content) {
        return content == null ? Map.of() : JSON.readerForMapOf(String.class).readValue(content);
    }

    private static String byKey(FeedLayout layout) {
        return each(layout.keys(), "# = ?", " AND ");
    }
}
