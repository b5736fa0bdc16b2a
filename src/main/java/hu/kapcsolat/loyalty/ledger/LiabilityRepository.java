package hu.kapcsolat.loyalty.ledger;

import static hu.kapcsolat.platform.database.BatchWriter.row;
import static java.util.stream.Collectors.groupingBy;

import hu.kapcsolat.platform.database.BatchWriter;
import hu.kapcsolat.platform.database.Columns;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;

/** The changes to what all lots hold by their last day, and to all debts. Their sums are the operator's liability. */
@Repository
class LiabilityRepository {

    private final JdbcClient jdbc;
    private final BatchWriter batches;

    LiabilityRepository(JdbcClient jdbc, BatchWriter batches) {
        this.jdbc = jdbc;
        this.batches = batches;
    }

    /** A change in the lots with that last day, or without one a change in debts. */
    record Change(@Nullable LocalDate usableThrough, long points) {}

    /** Stores one row for each last day whose changes do not cancel out. */
    void add(Stream<Change> changes) {
        Map<Optional<LocalDate>, Long> totals = changes.collect(groupingBy(
                change -> Optional.ofNullable(change.usableThrough()), Collectors.summingLong(Change::points)));
        totals.values().removeIf(points -> points == 0);
        batches.write(
                "INSERT INTO liability_change (usable_through, points) VALUES (?, ?)",
                totals.entrySet(),
                total -> row(total.getKey().orElse(null), total.getValue()));
    }

    /** Returns one total for each last day that has points, and one for the debts if there are any. */
    List<Change> totals() {
        return jdbc.sql(
                        "SELECT usable_through, SUM(points) points FROM liability_change GROUP BY 1 HAVING SUM(points) <> 0")
                .query(LiabilityRepository::change)
                .list();
    }

    /**
     * Deletes and returns the committed rows, unless each last day has only one already. It names them by ID, so as not
     * to wait for rows that are not committed yet.
     */
    List<Change> takeUnsummed() {
        List<Long> ids = jdbc.sql("""
                SELECT id FROM (SELECT id, COUNT(*) OVER (PARTITION BY usable_through) alike FROM liability_change) counted
                WHERE alike > 1 LIMIT 20000""").query((row, n) -> row.getLong(1)).list();
        return ids.isEmpty()
                ? List.of()
                : jdbc.sql("DELETE FROM liability_change WHERE id IN (:ids) RETURNING usable_through, points")
                        .param("ids", ids)
                        .query(LiabilityRepository::change)
                        .list();
    }

    private static Change change(ResultSet row, int rowNumber) throws SQLException {
        return new Change(Columns.dateOrNull(row, "usable_through"), row.getLong("points"));
    }
}
