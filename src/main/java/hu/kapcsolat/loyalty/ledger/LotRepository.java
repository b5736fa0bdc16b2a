package hu.kapcsolat.loyalty.ledger;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.groupingBy;

import hu.kapcsolat.customer.contract.UnitId;
import hu.kapcsolat.customer.directory.Chunk;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;

@Repository
class LotRepository {
    private static final String WITH_POINTS = "SELECT * FROM lot WHERE customer_id IN (:ids) AND remaining > 0";

    private final JdbcClient jdbc;

    LotRepository(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    List<Lot> withPoints(Collection<String> customerIds) {
        return read(Chunk.select(jdbc, customerIds, WITH_POINTS));
    }

    List<Lot> endingBy(Collection<String> customerIds, LocalDate day) {
        return read(Chunk.select(jdbc, customerIds, WITH_POINTS + " AND usable_through <= :day")
                .param("day", day));
    }

    Map<UnitId, List<Lot>> carriedOver(Collection<String> customerIds) {
        return read(jdbc.sql("""
                SELECT lot.* FROM lot JOIN ledger_entry USING (customer_id, entry_no)
                WHERE customer_id IN (:ids) AND kind = 'opening'""").param("ids", customerIds)).stream().collect(groupingBy(Lot::unit));
    }

    Map<UnitId, Long> debts(Collection<String> customerIds) {
        Map<UnitId, Long> debts = new HashMap<>();
        Chunk.select(jdbc, customerIds, "SELECT * FROM debt WHERE customer_id IN (:ids)")
                .query(row -> {
                    debts.put(UnitId.read(row), row.getLong("points"));
                });
        return debts;
    }

    /** The lots that these months' scores opened, empty ones too. */
    Map<ScoreId, ScoreLot> origins(Collection<String> customerIds, Set<YearMonth> months) {
        Map<ScoreId, ScoreLot> origins = new HashMap<>();
        jdbc.sql("""
   SELECT lot.*, e.score_month, e.scored_customer_id, e.scored_contract_id,
          (SELECT IFNULL(-SUM(m.points), 0) FROM lot_movement m JOIN ledger_entry x USING (customer_id, entry_no)
           WHERE m.lot_customer_id = lot.customer_id AND m.lot_no = lot.entry_no AND x.kind IN ('expiry', 'lapse'))
        - (SELECT IFNULL(SUM(waived), 0) FROM ledger_entry c
           WHERE c.customer_id = e.customer_id AND c.score_month = e.score_month
             AND c.scored_customer_id = e.scored_customer_id AND c.scored_contract_id = e.scored_contract_id) excusable
   FROM ledger_entry e JOIN lot USING (customer_id, entry_no)
   WHERE e.customer_id IN (:ids) AND e.score_month IN (:months)""")
                .param("ids", customerIds)
                .param("months", months.stream().map(month -> month.atDay(1)).toList())
                .query(row -> {
                    origins.put(
                            requireNonNull(ScoreId.read(row)), new ScoreLot(Lot.read(row), row.getLong("excusable")));
                });
        return origins;
    }

    private static List<Lot> read(JdbcClient.StatementSpec query) {
        return query.query((row, n) -> Lot.read(row)).list();
    }
}
