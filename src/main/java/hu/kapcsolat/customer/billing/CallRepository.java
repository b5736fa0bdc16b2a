package hu.kapcsolat.customer.billing;

import hu.kapcsolat.customer.contract.ContractColumns;
import hu.kapcsolat.customer.contract.ContractId;
import hu.kapcsolat.platform.database.Query;
import java.time.LocalDateTime;
import java.time.YearMonth;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;

@Repository
public class CallRepository {
    private final JdbcClient jdbc;

    CallRepository(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    /** Returns the calls of the contract's bill for the month, oldest first. */
    public List<Call> of(ContractId contractId, YearMonth month) {
        return jdbc.sql(
                        "SELECT * FROM billed_call WHERE month = ? AND contract_id = ? ORDER BY started_at, called_number")
                .params(month.atDay(1), contractId)
                .query((row, n) -> new Call(
                        row.getObject("started_at", LocalDateTime.class),
                        row.getString("called_number"),
                        row.getInt("seconds"),
                        row.getBigDecimal("gross_amount"),
                        row.getString("destination")))
                .list();
    }

    /** Gives those of the contracts that have calls in the month. */
    public Query<List<ContractId>> findItemised(Collection<ContractId> contractIds, YearMonth month) {
        return Query.select(
                jdbc,
                "contract_id",
                "billed_call FORCE INDEX (PRIMARY) WHERE month = :month AND contract_id IN (:ids) GROUP BY contract_id",
                Map.of("month", month.atDay(1), "ids", contractIds),
                (row, n) -> ContractColumns.contractId(row));
    }
}
