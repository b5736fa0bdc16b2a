package hu.kapcsolat.loyalty.ledger;

import static java.util.Objects.requireNonNull;
import static java.util.function.Function.identity;
import static java.util.stream.Collectors.toMap;

import hu.kapcsolat.customer.contract.ContractColumns;
import hu.kapcsolat.customer.directory.CustomerIds;
import hu.kapcsolat.platform.database.BatchWriter;
import hu.kapcsolat.platform.database.Columns;
import hu.kapcsolat.platform.time.MonthRange;
import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;

/**
 * A month that scored 0 opens no lot, but a correction may open it later. This keeps whose lot it would have been and
 * until when, because accounts and terms can change meanwhile. It also names the holder of a month whose points a
 * repair has moved.
 */
@Repository
class UnopenedLotRepository {
    private final JdbcClient jdbc;
    private final BatchWriter batches;

    UnopenedLotRepository(JdbcClient jdbc, BatchWriter batches) {
        this.jdbc = jdbc;
        this.batches = batches;
    }

    void add(List<UnopenedLot> lots) {
        batches.write(
                """
                INSERT INTO unopened_lot
                  (score_month, scored_customer_id, scored_contract_id, customer_id, contract_id, usable_through)
                VALUES (?, ?, ?, ?, ?, ?)""",
                lots,
                lot -> BatchWriter.row(
                        lot.score().month(),
                        lot.score().unit().customerId(),
                        lot.score().unit().contractKey(),
                        lot.holder().customerId(),
                        lot.holder().contractKey(),
                        lot.usableThrough()));
    }

    void replace(CustomerIds customerIds, MonthRange months, List<UnopenedLot> lots) {
        jdbc.sql("DELETE FROM unopened_lot WHERE score_month IN (:months) AND scored_customer_id IN (:ids)")
                .param("ids", customerIds)
                .param("months", months.firstDays())
                .update();
        add(lots);
    }

    Map<ScoreId, UnopenedLot> of(CustomerIds customerIds, Set<YearMonth> months) {
        return jdbc
                .sql("SELECT * FROM unopened_lot WHERE score_month IN (:months) AND scored_customer_id IN (:ids)")
                .param("ids", customerIds)
                .param("months", months.stream().map(month -> month.atDay(1)).toList())
                .query((row, n) -> new UnopenedLot(
                        requireNonNull(LedgerColumns.scoreId(row)),
                        ContractColumns.unitId(row),
                        Columns.date(row, "usable_through")))
                .list()
                .stream()
                .collect(toMap(UnopenedLot::score, identity()));
    }
}
