package hu.kapcsolat.customer.billing;

import hu.kapcsolat.customer.contract.ContractColumns;
import hu.kapcsolat.customer.contract.ContractId;
import hu.kapcsolat.platform.database.Columns;
import hu.kapcsolat.platform.time.MonthRange;
import java.time.LocalDateTime;
import java.time.YearMonth;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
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

    /** Returns the months in which each of the contracts has calls. */
    public Map<ContractId, Set<YearMonth>> findItemisedMonths(Collection<ContractId> contractIds, MonthRange months) {
        Map<ContractId, Set<YearMonth>> found = new HashMap<>();
        if (!contractIds.isEmpty()) {
            jdbc.sql(
                            "SELECT DISTINCT month, contract_id FROM billed_call FORCE INDEX (PRIMARY) WHERE month IN (:months) AND contract_id IN (:ids)")
                    .params(Map.of("months", months.firstDays(), "ids", contractIds))
                    .query(row -> {
                        found.computeIfAbsent(ContractColumns.contractId(row), any -> new HashSet<>())
                                .add(Columns.month(row, "month"));
                    });
        }
        return found;
    }
}
