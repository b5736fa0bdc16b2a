package hu.kapcsolat.loyalty.ledger;

import static java.util.Objects.requireNonNull;
import static java.util.function.Function.identity;
import static java.util.stream.Collectors.toMap;

import hu.kapcsolat.customer.contract.UnitId;
import hu.kapcsolat.platform.database.BatchWriter;
import hu.kapcsolat.platform.database.Columns;
import java.time.YearMonth;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;

/** Whose lot a month that scored 0 would have been, and until when. Accounts and terms may change before it is corrected. */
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
                "INSERT INTO unopened_lot VALUES (?, ?, ?, ?, ?, ?)",
                lots,
                lot -> BatchWriter.row(
                        lot.score().month(),
                        lot.score().unit().customerId(),
                        lot.score().unit().contractId(),
                        lot.holder().customerId(),
                        lot.holder().contractId(),
                        lot.usableThrough()));
    }

    Map<ScoreId, UnopenedLot> of(Collection<String> customerIds, Set<YearMonth> months) {
        return jdbc
                .sql("SELECT * FROM unopened_lot WHERE score_month IN (:months) AND scored_customer_id IN (:ids)")
                .param("ids", customerIds)
                .param("months", months.stream().map(month -> month.atDay(1)).toList())
                .query((row, n) -> new UnopenedLot(
                        requireNonNull(ScoreId.read(row)), UnitId.read(row), Columns.date(row, "usable_through")))
                .list()
                .stream()
                .collect(toMap(UnopenedLot::score, identity()));
    }
}
