package hu.kapcsolat.loyalty.level;

import static hu.kapcsolat.customer.directory.CustomerColumns.among;
import static hu.kapcsolat.customer.directory.CustomerColumns.parametersOf;
import static hu.kapcsolat.platform.database.BatchWriter.row;
import static java.util.Comparator.comparing;
import static java.util.stream.Collectors.groupingBy;

import hu.kapcsolat.customer.contract.ContractColumns;
import hu.kapcsolat.customer.contract.UnitId;
import hu.kapcsolat.customer.directory.CustomerIds;
import hu.kapcsolat.platform.database.BatchWriter;
import hu.kapcsolat.platform.database.Columns;
import hu.kapcsolat.platform.database.Query;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;

@Repository
public class LevelRepository {
    private final JdbcClient jdbc;
    private final BatchWriter batches;

    LevelRepository(JdbcClient jdbc, BatchWriter batches) {
        this.jdbc = jdbc;
        this.batches = batches;
    }

    public LevelHistory of(CustomerIds customerIds) {
        return query(customerIds).get();
    }

    public Query<LevelHistory> query(CustomerIds customerIds) {
        return Query.select(
                        jdbc,
                        "customer_id, contract_id, level, first_day, began, last_day, end_cause",
                        "level_spell WHERE " + among("customer_id", customerIds),
                        parametersOf(customerIds),
                        (row, n) -> new LevelPeriod(
                                ContractColumns.unitId(row),
                                Columns.constant(row, "level", Level.class),
                                Columns.date(row, "first_day"),
                                Columns.month(row, "began"),
                                Columns.dateOrNull(row, "last_day"),
                                Columns.constantOrNull(row, "end_cause", LevelChangeReason.class)))
                .map(periods -> new LevelHistory(
                        periods.stream().sorted(comparing(LevelPeriod::from)).toList()));
    }

    public void apply(List<LevelChange> changes) {
        batches.write(
                """
                UPDATE level_spell SET last_day = ?, end_cause = ?
                WHERE customer_id = ? AND contract_id = ? AND last_day IS NULL""",
                changes,
                change -> row(
                        change.from().minusDays(1),
                        change.cause(),
                        change.unit().customerId(),
                        change.unit().contractKey()));
        begin(changes.stream().filter(change -> change.level() != Level.NONE).toList());
    }

    /** Gives the units the history that their changes among these make, in place of the one that they have. */
    public void replace(List<UnitId> units, List<LevelChange> changes) {
        batches.write(
                "DELETE FROM level_spell WHERE customer_id = ? AND contract_id = ?",
                units,
                unit -> row(unit.customerId(), unit.contractKey()));
        Map<UnitId, List<LevelChange>> byUnit = changes.stream().collect(groupingBy(LevelChange::unit));
        byUnit.keySet().retainAll(Set.copyOf(units));
        // A change ends the period that the one before began, so each unit's changes go in one at a time.
        int rounds = byUnit.values().stream().mapToInt(List::size).max().orElse(0);
        IntStream.range(0, rounds)
                .forEach(round -> apply(byUnit.values().stream()
                        .filter(own -> round < own.size())
                        .map(own -> own.get(round))
                        .toList()));
    }

    private void begin(List<LevelChange> changes) {
        batches.write(
                "INSERT INTO level_spell (customer_id, contract_id, first_day, level, began, cause) VALUES (?, ?, ?, ?, ?, ?)",
                changes,
                change -> row(
                        change.unit().customerId(),
                        change.unit().contractKey(),
                        change.from(),
                        change.level(),
                        change.began(),
                        change.cause()));
    }

    /** Returns the units whose present level was won on or after the day, each with the day that it began. */
    public Map<UnitId, LocalDate> wonSince(CustomerIds ids, LocalDate day) {
        Map<UnitId, LocalDate> won = new HashMap<>();
        jdbc.sql("SELECT * FROM level_spell WHERE " + among("customer_id", ids)
                        + " AND cause = 'awarded' AND last_day IS NULL AND first_day >= :day")
                .params(parametersOf(ids))
                .param("day", day)
                .query(row -> {
                    won.put(ContractColumns.unitId(row), Columns.date(row, "first_day"));
                });
        return won;
    }
}
