package hu.kapcsolat.support;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import hu.kapcsolat.platform.database.BatchWriter;
import hu.kapcsolat.platform.database.TransactionRunner;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.springframework.context.ApplicationContext;
import org.springframework.jdbc.core.simple.JdbcClient;

/**
 * Fills every table that grows with the customer base, so that a query which scans one shows. It copies a stored row
 * under new identifiers, and so covers a new table without being told of it.
 */
public final class Crowd {
    public static final int SIZE = 2000;

    /** These stay small however many customers there are, and pages may read them whole. */
    private static final Set<String> SMALL_TABLES = Set.of(
            "announcement",
            "campaign",
            "campaign_cost",
            "catalogue_version",
            "closed_month",
            "month_total",
            "partner_discount",
            "daily_round",
            "fed_offer",
            "liability_change",
            "offer_picture",
            "offer_sales",
            "partner",
            "partner_key",
            "pending_chunk",
            "plan_price",
            "terms_version",
            "problem",
            "job",
            "reward_offer",
            "sequence_floor",
            "staff");

    private Crowd() {}

    public static void fill(ApplicationContext beans, List<String> tables) {
        JdbcClient jdbc = beans.getBean(JdbcClient.class);
        beans.getBean(TransactionRunner.class).run(() -> {
            jdbc.sql("SET foreign_key_checks = 0").update();
            tables.stream()
                    .filter(table -> !SMALL_TABLES.contains(table))
                    .forEach(table -> fill(jdbc, beans.getBean(BatchWriter.class), table));
            jdbc.sql("SET foreign_key_checks = 1").update();
        });
    }

    private record Column(String name, boolean nullable, boolean identifier) {}

    private static void fill(JdbcClient jdbc, BatchWriter batches, String table) {
        Map<String, Object> model = jdbc.sql("SELECT * FROM " + table + " LIMIT 1").query().listOfRows().stream()
                .findFirst()
                .orElse(Map.of());
        // An export's sequence is unique, and is given later.
        List<Column> columns = jdbc.sql("""
                SELECT column_name, is_nullable = 'YES', column_name LIKE '%\\_id'
                    OR (data_type LIKE '%char' AND column_key <> '' AND column_name NOT IN ('kind', 'state'))
                FROM information_schema.columns
                WHERE table_schema = DATABASE() AND table_name = ? AND extra = '' AND column_name <> 'sequence'""")
                .param(table)
                .query((row, n) -> new Column(row.getString(1), row.getBoolean(2), row.getBoolean(3)))
                .list();
        // One number serves for all of a row's identifiers, so the copies refer to one another. A NULL stays NULL, as
        // most do in life.
        Predicate<Column> numbered =
                column -> column.identifier() && (!column.nullable() || model.get(column.name()) != null);
        batches.write(
                "INSERT IGNORE INTO %s (%s) VALUES (%s)"
                        .formatted(
                                table,
                                columns.stream()
                                        .map(column -> "`" + column.name() + "`")
                                        .collect(joining(", ")),
                                String.join(", ", Collections.nCopies(columns.size(), "?"))),
                IntStream.rangeClosed(1, SIZE)
                        .mapToObj(number -> Integer.toString(300_000_000 + number))
                        .toList(),
                id -> columns.stream()
                        .map(column -> numbered.test(column) ? id : model.get(column.name()))
                        .toArray());
        assertThat(jdbc.sql("SELECT COUNT(*) FROM " + table)
                        .query(Integer.class)
                        .single())
                .as("rows in %s", table)
                .isGreaterThanOrEqualTo(SIZE);
    }
}
