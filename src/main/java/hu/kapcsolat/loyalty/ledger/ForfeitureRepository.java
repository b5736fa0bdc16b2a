package hu.kapcsolat.loyalty.ledger;

import hu.kapcsolat.customer.contract.ContractColumns;
import hu.kapcsolat.customer.contract.UnitId;
import hu.kapcsolat.customer.directory.CustomerIds;
import hu.kapcsolat.platform.database.BatchWriter;
import hu.kapcsolat.platform.database.Columns;
import java.time.YearMonth;
import java.util.HashMap;
import java.util.Map;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;

/** When each unit's account last forfeited. An account with nothing in it leaves no entry, so the ledger cannot tell. */
@Repository
class ForfeitureRepository {
    private final JdbcClient jdbc;
    private final BatchWriter batches;

    ForfeitureRepository(JdbcClient jdbc, BatchWriter batches) {
        this.jdbc = jdbc;
        this.batches = batches;
    }

    void save(Map<UnitId, YearMonth> months) {
        batches.write(
                "REPLACE INTO forfeiture (customer_id, contract_id, month) VALUES (?, ?, ?)",
                months.entrySet(),
                unit -> BatchWriter.row(
                        unit.getKey().customerId(), unit.getKey().contractKey(), unit.getValue()));
    }

    void replace(CustomerIds customerIds, Map<UnitId, YearMonth> months) {
        jdbc.sql("DELETE FROM forfeiture WHERE customer_id IN (:ids)")
                .param("ids", customerIds)
                .update();
        save(months);
    }

    Map<UnitId, YearMonth> latest(CustomerIds customerIds) {
        Map<UnitId, YearMonth> months = new HashMap<>();
        jdbc.sql("SELECT * FROM forfeiture WHERE customer_id IN (:ids)")
                .param("ids", customerIds)
                .query(row -> {
                    months.put(ContractColumns.unitId(row), Columns.month(row, "month"));
                });
        return months;
    }
}
