package hu.kapcsolat.feed.staging;

import static java.util.stream.Collectors.joining;

import hu.kapcsolat.customer.directory.CustomerColumns;
import hu.kapcsolat.customer.directory.CustomerIds;
import hu.kapcsolat.customer.directory.CustomerRepository;
import hu.kapcsolat.feed.format.DateParser;
import hu.kapcsolat.feed.format.FeedColumn;
import hu.kapcsolat.feed.format.FeedLayout;
import hu.kapcsolat.feed.format.FeedType;
import hu.kapcsolat.feed.format.ImportReport;
import hu.kapcsolat.feed.reading.FeedRow;
import hu.kapcsolat.platform.database.BatchWriter;
import hu.kapcsolat.platform.database.Columns;
import hu.kapcsolat.platform.i18n.Phrase;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;

/**
 * The temporary table {@code staged}, which holds one feed's rows while the database checks them as a set. Java never
 * holds more than a chunk.
 */
@Repository
public class StagingRepository {

    public static final String HOME_SERVICES = "('phone', 'internet', 'tv')";

    public static final String ERASED =
            "SELECT customer_id FROM customer FORCE INDEX (customer_by_erasure) WHERE erased_on IS NOT NULL";

    private final JdbcClient jdbc;
    private final BatchWriter batches;

    StagingRepository(JdbcClient jdbc, BatchWriter batches) {
        this.jdbc = jdbc;
        this.batches = batches;
    }

    /** How many stored rows get another value in a column, and how many lose theirs. */
    public record ColumnChange(FeedColumn column, long changed, long cleared) {}

    /** The first staged row that has a name, with a day that goes with it. */
    public record FirstRow(Origin origin, String name, LocalDate day) {}

    /** The union lets every column be null, as one that a file lacks is at first. */
    public void create(FeedLayout layout) {
        jdbc.sql("""
                CREATE OR REPLACE TEMPORARY TABLE staged (origin BIGINT NOT NULL DEFAULT 0, valid_from DATE, PRIMARY KEY (%s, origin))
                SELECT %s FROM %s WHERE FALSE UNION ALL SELECT %s LIMIT 0""".formatted(keys(layout), all(layout), layout.table(), each(layout.stored(), "NULL", ", ")))
                .update();
    }

    public void add(FeedLayout layout, int table, List<FeedRow> rows) {
        batches.write(
                "INSERT INTO staged (%s, origin) VALUES (%s, ?)"
                        .formatted(each(layout.columns(), "#", ", "), each(layout.columns(), "?", ", ")),
                rows,
                row -> {
                    Object[] values =
                            Arrays.copyOf(row.values().toArray(), row.values().size() + 1);
                    values[values.length - 1] = new Origin(table, row.line()).pack();
                    return values;
                });
    }

    /** Gives the rows of these tables billing's last values in the columns. */
    public void fillFromStored(FeedLayout layout, List<FeedColumn> columns, Collection<Integer> tables) {
        jdbc.sql("UPDATE %s SET %s WHERE origin >> %d IN (:tables)"
                        .formatted(besideStored(layout), eachFed(columns, "s.# = @", ", "), Origin.LINE_BITS))
                .param("tables", tables)
                .update();
    }

    /**
     * Where a key's last row lacks the column, gives it the value of the latest row that is from one of these tables.
     */
    public void fillFromEarlier(FeedLayout layout, FeedColumn column, Collection<Integer> tables) {
        jdbc.sql("""
                UPDATE (SELECT %1$s, MAX(origin) last, MAX(IF(origin >> %3$d IN (:tables), origin, NULL)) given
                        FROM staged GROUP BY %1$s HAVING given < last) repeated
                JOIN staged earlier USING (%1$s) JOIN staged s USING (%1$s)
                SET s.%2$s = earlier.%2$s WHERE s.origin = last AND earlier.origin = given""".formatted(keys(layout), column.stored(), Origin.LINE_BITS))
                .param("tables", tables)
                .update();
    }

    public boolean hasRepeatedKeys(FeedLayout layout) {
        return holds("SELECT 1 FROM staged GROUP BY %s HAVING COUNT(*) > 1".formatted(keys(layout)));
    }

    /** Returns rows whose value in the column differs from that of their key's first row in the same table. */
    public List<RowFinding> contradictions(FeedLayout layout, FeedColumn column) {
        return find(column.name(), "import.error.contradiction", """
                SELECT s.origin, CAST(first %% (1 << %3$d) AS CHAR)
                FROM (SELECT %1$s, MIN(origin) first FROM staged GROUP BY %1$s, origin >> %3$d HAVING COUNT(*) > 1) repeated
                JOIN staged earliest USING (%1$s) JOIN staged s USING (%1$s)
                WHERE earliest.origin = first AND s.origin >> %3$d = first >> %3$d AND NOT s.%2$s <=> earliest.%2$s""".formatted(
                        keys(layout), column.stored(), Origin.LINE_BITS));
    }

    /** Returns the rows that have nothing in the column. */
    public List<RowFinding> lacking(FeedColumn column) {
        return find(
                column.name(),
                "import.error.lacking",
                "SELECT origin FROM staged WHERE " + column.stored() + " IS NULL");
    }

    /** Keeps the last row of each key, and says how many went. */
    public int dropSuperseded(FeedLayout layout) {
        return jdbc.sql("""
                DELETE s FROM (SELECT %1$s, MAX(origin) last FROM staged GROUP BY %1$s HAVING COUNT(*) > 1) repeated
                JOIN staged s USING (%1$s) WHERE s.origin < last""".formatted(keys(layout))).update();
    }

    /**
     * Drops the rows of erased customers, so that an old file cannot bring them back, and says how many went.
     */
    public int dropErased(Feed feed) {
        return erasedCondition(feed, "s")
                .map(erased ->
                        jdbc.sql("DELETE s FROM staged s WHERE " + erased).update())
                .orElse(0);
    }

    /** Returns the SQL for a row being an erased customer's. It is empty if no row can be. */
    public Optional<String> erasedCondition(Feed feed, String alias) {
        return feed.ownedBy(alias, ERASED).filter(condition -> holds(ERASED));
    }

    /** Drops the rows that billing has sent just so before, whatever the portal has made of them since. */
    public int dropUnchanged(FeedLayout layout) {
        return jdbc.sql("DELETE s FROM %s WHERE %s"
                        .formatted(besideStored(layout), eachFed(layout.values(), "s.# <=> @", " AND ")))
                .update();
    }

    /** Drops the rows whose key is not stored, and returns the first of them. */
    public List<RowFinding> dropUnknown(FeedLayout layout) {
        String unknown = "FROM staged s LEFT JOIN %s t USING (%s) WHERE t.%s IS NULL"
                .formatted(layout.table(), keys(layout), layout.keys().get(0).stored());
        List<RowFinding> first =
                find("", "import.notice.unknown", "SELECT origin, " + keyText(layout, "s") + " " + unknown);
        jdbc.sql("DELETE s " + unknown).update();
        return first;
    }

    /**
     * Whether any staged key can be a stored one. A new month's charges lie beyond all that are stored, and one look at
     * the index shows it.
     */
    public boolean overlapsStored(FeedLayout layout) {
        return holds("SELECT 1 FROM %s WHERE %s >= (SELECT MIN(%2$s) FROM staged)"
                .formatted(layout.table(), layout.keys().get(0).stored()));
    }

    public long countKnown(FeedLayout layout) {
        return jdbc.sql("SELECT COUNT(*) FROM staged STRAIGHT_JOIN %s USING (%s)"
                        .formatted(layout.table(), keys(layout)))
                .query(Long.class)
                .single();
    }

    /** Returns the columns in which the staged rows differ from those that billing sent last. */
    public List<ColumnChange> changesByColumn(FeedLayout layout) {
        List<FeedColumn> columns = layout.values();
        String counts =
                eachFed(columns, "SUM(s.# IS NOT NULL AND NOT s.# <=> @), SUM(s.# IS NULL AND @ IS NOT NULL)", ", ");
        List<ColumnChange> changes = new ArrayList<>();
        jdbc.sql("SELECT %s FROM %s".formatted(counts, besideStored(layout))).query(row -> {
            for (int i = 0; i < columns.size(); i++) {
                changes.add(new ColumnChange(columns.get(i), row.getLong(2 * i + 1), row.getLong(2 * i + 2)));
            }
        });
        return changes.stream()
                .filter(change -> change.changed() + change.cleared() > 0)
                .toList();
    }

    /**
     * Returns rows whose reference leads nowhere. IDs match in any letter case; those that match are given their
     * target's spelling. A contract may also name one that arrives with it.
     */
    public List<RowFinding> resolve(FeedLayout layout, FeedColumn column, FeedType target) {
        String join = "staged s LEFT JOIN %1$s t ON t.%1$s_id = s.%2$s".formatted(target.table(), column.stored());
        String id = "t." + target.table() + "_id";
        String value = "s." + column.stored();
        if (target == layout.type()) {
            join += " LEFT JOIN staged beside ON beside.contract_id = " + value;
            id = "IFNULL(" + id + ", beside.contract_id)";
        }
        String inexact = "SELECT s.origin, %s FROM %s WHERE %1$s <> '' AND NOT BINARY %1$s <=> BINARY %s"
                .formatted(value, join, id);
        // Listing the faults sorts all the rows first, and most files have none.
        if (!holds(inexact)) {
            return List.of();
        }
        jdbc.sql("UPDATE %s SET %s = %s WHERE BINARY %2$s <> BINARY %3$s".formatted(join, value, id))
                .update();
        return find(column.name(), "import.error.no-" + target.table(), inexact);
    }

    /**
     * Runs a query that gives each row's origin and then the message's arguments, and returns the first rows that it
     * finds. An argument labelled {@code earlier} is another row's origin.
     */
    public List<RowFinding> find(String column, String messageKey, String query) {
        return jdbc.sql(query + " ORDER BY 1 LIMIT " + ImportReport.MOST_ERRORS)
                .query((row, n) -> new RowFinding(origin(row), column, new Phrase(messageKey, arguments(row))))
                .list();
    }

    /** Runs a query that gives an origin, a name and a {@code day}. */
    public List<FirstRow> findFirstRows(String query) {
        return jdbc.sql(query + " ORDER BY 1")
                .query((row, n) -> new FirstRow(origin(row), row.getString(2), Columns.date(row, "day")))
                .list();
    }

    /** Runs a feed's own statement on the staged rows. */
    public void update(String statement, Object... parameters) {
        jdbc.sql(statement).params(parameters).update();
    }

    /** Deletes the rows of these tables that have a staged row's values in the key's columns. */
    public void deleteFrom(String key, String... tables) {
        for (String table : tables) {
            update("DELETE t FROM staged STRAIGHT_JOIN %s t USING (%s)".formatted(table, key));
        }
    }

    /** Stores the rows. A new one names the import that added it, if one did. */
    public void merge(FeedLayout layout, @Nullable Integer importId) {
        jdbc.sql("INSERT INTO %s (%s, added_by) SELECT %2$s, ? FROM staged ON DUPLICATE KEY UPDATE %s"
                        .formatted(layout.table(), all(layout), each(layout.values(), "# = VALUES(#)", ", ")))
                .param(importId)
                .update();
    }

    public void deleteStored(FeedLayout layout) {
        deleteFrom(keys(layout), layout.table());
    }

    /** Visits the customers that the staged rows name in the column, a chunk at a time. */
    public void forEachChunk(String column, Consumer<CustomerIds> work) {
        Function<String, CustomerIds> after = id -> CustomerColumns.customerIds(
                jdbc.sql("SELECT DISTINCT %s FROM staged WHERE %1$s > ? ORDER BY 1 LIMIT ?".formatted(column))
                        .params(id, CustomerRepository.CHUNK_SIZE));
        for (CustomerIds ids = after.apply("");
                !ids.isEmpty();
                ids = after.apply(ids.last().value())) {
            work.accept(ids);
        }
    }

    public void drop() {
        jdbc.sql("DROP TEMPORARY TABLE staged").update();
    }

    /** Reads the origin in a row's first column. */
    private static Origin origin(ResultSet row) throws SQLException {
        return Origin.unpack(row.getLong(1));
    }

    /** Puts each column's stored name in place of {@code #} in the template, and joins the results. */
    public static String each(List<FeedColumn> columns, String template, String separator) {
        return columns.stream()
                .map(column -> template.replace("#", column.stored()))
                .collect(joining(separator));
    }

    /** Does the same, and puts billing's last value in place of {@code @}. That is the one in {@code fed_row f} while the portal's stands in the row {@code t}. */
    public static String eachFed(List<FeedColumn> columns, String template, String separator) {
        String shared = "IF(JSON_EXISTS(f.content, '$.#'), NULLIF(JSON_VALUE(f.content, '$.#'), ''), t.#)";
        return columns.stream()
                .map(column -> template.replace("@", column.role() == FeedColumn.Role.SHARED ? shared : "t.#")
                        .replace("#", column.stored()))
                .collect(joining(separator));
    }

    /** Returns the SQL condition that a row of {@code fed_row} is for the row with the other alias. */
    public static String isFedRowOf(FeedLayout layout, String fedRow, String alias) {
        return "%1$s.table_name = '%2$s' AND %1$s.row_key = %3$s"
                .formatted(fedRow, layout.table(), rowKey(layout, alias));
    }

    public static String rowKey(FeedLayout layout, String alias) {
        return "CONVERT(CONCAT_WS('|', %s) USING ascii)".formatted(each(layout.keys(), alias + ".#", ", "));
    }

    private static String besideStored(FeedLayout layout) {
        return "staged s STRAIGHT_JOIN %s t USING (%s)".formatted(layout.table(), keys(layout))
                + (layout.isShared() ? " LEFT JOIN fed_row f ON " + isFedRowOf(layout, "f", "t") : "");
    }

    public static String keys(FeedLayout layout) {
        return each(layout.keys(), "#", ", ");
    }

    public static String all(FeedLayout layout) {
        return each(layout.stored(), "#", ", ");
    }

    /** Returns the SQL for a row's key as a file would spell it. */
    public static String keyText(FeedLayout layout, String alias) {
        return "CONCAT_WS(' ', %s)"
                .formatted(each(
                        layout.keys().stream()
                                .filter(key -> !key.reader().equals(DateParser.REPEATED_HOUR))
                                .toList(),
                        "NULLIF(CAST(" + alias + ".# AS CHAR), '')",
                        ", "))
                .replace("CAST(" + alias + ".month AS CHAR)", "LEFT(" + alias + ".month, 7)");
    }

    private boolean holds(String query) {
        return jdbc.sql("SELECT EXISTS (" + query + ")").query(Boolean.class).single();
    }

    private static List<Object> arguments(ResultSet row) throws SQLException {
        List<Object> arguments = new ArrayList<>();
        for (int i = 2; i <= row.getMetaData().getColumnCount(); i++) {
            if (row.getMetaData().getColumnLabel(i).equals("earlier")) {
                arguments.add(Origin.unpack(row.getLong(i)));
            } else {
                arguments.add(
                        row.getObject(i) instanceof Number number ? number : Objects.toString(row.getString(i), ""));
            }
        }
        return arguments;
    }
}
