package hu.kapcsolat.feed.staging;

import static java.util.stream.Collectors.joining;

import hu.kapcsolat.feed.format.FeedColumn;
import hu.kapcsolat.feed.format.FeedLayout;
import hu.kapcsolat.feed.format.FeedType;
import hu.kapcsolat.feed.format.ImportErrors;
import hu.kapcsolat.feed.reading.FeedRow;
import hu.kapcsolat.platform.database.BatchWriter;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.Arrays;
import java.util.List;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;

/**
 * The temporary table {@code staged}, which holds one feed's rows while the database checks them as a set. Java never
 * holds more than a chunk. A row's {@code origin} packs its file's number and its line, so later rows sort later.
 */
@Repository
public class StagingRepository {
    /** The items of a staged bundle's list of contracts, as a table. */
    public static final String LISTED_MEMBERS = """
            JSON_TABLE(CONCAT('["', REPLACE(s.contract_ids, '|', '","'), '"]'), '$[*]'
              COLUMNS (position FOR ORDINALITY, id VARCHAR(40) CHARACTER SET ascii PATH '$')) listed""";

    /** The staged charges that change what a closed month was scored on. */
    public static final String LATE_CHARGES = """
            FROM closed_month m STRAIGHT_JOIN staged s ON s.month = m.month
            LEFT JOIN charge c ON c.month = s.month AND c.contract_id = s.contract_id
            WHERE NOT (c.net_amount <=> s.net_amount AND c.incoming_minutes <=> s.incoming_minutes)""";

    private static final int LINE_BITS = 40;

    private final JdbcClient jdbc;
    private final BatchWriter batches;

    StagingRepository(JdbcClient jdbc, BatchWriter batches) {
        this.jdbc = jdbc;
        this.batches = batches;
    }

    public void create(FeedLayout layout) {
        jdbc.sql(
                        "CREATE OR REPLACE TEMPORARY TABLE staged (origin BIGINT NOT NULL DEFAULT 0, PRIMARY KEY (%s, origin)) SELECT %s FROM %s LIMIT 0"
                                .formatted(
                                        keys(layout), all(layout), layout.type().table()))
                .update();
    }

    public void add(FeedLayout layout, int fileNumber, List<FeedRow> rows) {
        batches.write(
                "INSERT INTO staged (%s, origin) VALUES (%s, ?)"
                        .formatted(all(layout), eachColumn(layout.columns(), "?", ", ")),
                rows,
                row -> {
                    Object[] values =
                            Arrays.copyOf(row.values().toArray(), row.values().size() + 1);
                    values[values.length - 1] = ((long) fileNumber << LINE_BITS) + row.line();
                    return values;
                });
    }

    public boolean hasRepeatedKeys(FeedLayout layout) {
        return jdbc.sql("SELECT EXISTS (SELECT 1 FROM staged GROUP BY %s HAVING COUNT(*) > 1)".formatted(keys(layout)))
                .query(Boolean.class)
                .single();
    }

    /**
     * Returns rows whose value in the column differs from that of their key's first row in the same file, with that
     * row's line.
     */
    public List<RowFinding> contradictions(FeedLayout layout, FeedColumn column) {
        return find("""
                SELECT s.origin, first %% (1 << %3$d) FROM (
                    SELECT %1$s, MIN(origin) first FROM staged GROUP BY %1$s, origin >> %3$d HAVING COUNT(*) > 1) repeated
                JOIN staged earliest USING (%1$s) JOIN staged s USING (%1$s)
                WHERE earliest.origin = first AND s.origin >> %3$d = first >> %3$d AND NOT s.%2$s <=> earliest.%2$s""".formatted(keys(layout), column.stored(), LINE_BITS));
    }

    /** Keeps the last row of each key, and says how many went. */
    public int dropSuperseded(FeedLayout layout) {
        return jdbc.sql("""
                DELETE s FROM (SELECT %1$s, MAX(origin) last FROM staged GROUP BY %1$s HAVING COUNT(*) > 1) repeated
                JOIN staged s USING (%1$s) WHERE s.origin < last""".formatted(keys(layout))).update();
    }

    public int dropUnchanged(FeedLayout layout) {
        return jdbc.sql("DELETE s FROM staged s STRAIGHT_JOIN %s t ON %s"
                        .formatted(layout.type().table(), eachColumn(layout.columns(), "s.# <=> t.#", " AND ")))
                .update();
    }

    public long countKnown(FeedLayout layout) {
        // A new month's charges lie beyond all that are stored, and one look at the index shows it.
        if (!jdbc.sql("SELECT EXISTS (SELECT 1 FROM %s WHERE %s >= (SELECT MIN(%2$s) FROM staged))"
                        .formatted(layout.type().table(), layout.keys().get(0).stored()))
                .query(Boolean.class)
                .single()) {
            return 0;
        }
        return jdbc.sql("SELECT COUNT(*) FROM staged STRAIGHT_JOIN %s USING (%s)"
                        .formatted(layout.type().table(), keys(layout)))
                .query(Long.class)
                .single();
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
        if (!jdbc.sql("SELECT EXISTS (" + inexact + ")").query(Boolean.class).single()) {
            return List.of();
        }
        jdbc.sql("UPDATE %s SET %s = %s WHERE BINARY %2$s <> BINARY %3$s".formatted(join, value, id))
                .update();
        return find(inexact);
    }

    /** Runs a query that gives each row's origin and a value, and returns the first rows that it finds. */
    public List<RowFinding> find(String query) {
        return jdbc.sql(query + " ORDER BY 1 LIMIT " + ImportErrors.MOST)
                .query((row, n) -> finding(row))
                .list();
    }

    public void merge(FeedLayout layout) {
        jdbc.sql("INSERT INTO %s (%s) SELECT %2$s FROM staged ON DUPLICATE KEY UPDATE %s"
                        .formatted(
                                layout.type().table(), all(layout), eachColumn(layout.values(), "# = VALUES(#)", ", ")))
                .update();
    }

    public void drop() {
        jdbc.sql("DROP TEMPORARY TABLE staged").update();
    }

    /** Reads a row whose first two columns are an origin and a value. */
    public static RowFinding finding(ResultSet row) throws SQLException {
        long origin = row.getLong(1);
        return new RowFinding((int) (origin >> LINE_BITS), origin % (1L << LINE_BITS), row.getString(2));
    }

    /** Puts each column's stored name in place of {@code #} in the template, and joins the results. */
    private static String eachColumn(List<FeedColumn> columns, String template, String separator) {
        return columns.stream()
                .map(column -> template.replace("#", column.stored()))
                .collect(joining(separator));
    }

    private static String keys(FeedLayout layout) {
        return eachColumn(layout.keys(), "#", ", ");
    }

    private static String all(FeedLayout layout) {
        return eachColumn(layout.columns(), "#", ", ");
    }
}
