package hu.kapcsolat.customer.billing;

import static java.util.Comparator.comparing;

import hu.kapcsolat.customer.contract.ContractColumns;
import hu.kapcsolat.customer.contract.ContractId;
import hu.kapcsolat.platform.database.Query;
import hu.kapcsolat.platform.time.Today;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.LocalDateTime;
import java.time.YearMonth;
import java.time.ZonedDateTime;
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
        return jdbc
                .sql("SELECT * FROM billed_call WHERE month = ? AND contract_id = ? ORDER BY started_at, called_number")
                .params(month.atDay(1), contractId)
                .query((row, n) -> new Call(
                        startOf(row),
                        row.getString("called_number"),
                        row.getInt("seconds"),
                        row.getBigDecimal("gross_amount"),
                        row.getString("destination")))
                .list()
                .stream()
                .sorted(comparing(Call::startedAt))
                .toList();
    }

    /** Gives those of the contracts that have calls in the month. */
    public Query<List<ContractId>> findItemised(Collection<ContractId> contractIds, YearMonth month) {
        return contractIds.isEmpty()
                ? Query.of(List::of)
                : Query.select(
                        jdbc,
                        "contract_id",
                        "billed_call FORCE INDEX (PRIMARY) WHERE month = :month AND contract_id IN (:ids) GROUP BY contract_id",
                        Map.of("month", month.atDay(1), "ids", contractIds),
                        (row, n) -> ContractColumns.contractId(row));
    }

    private static ZonedDateTime startOf(ResultSet row) throws SQLException {
        ZonedDateTime time = row.getObject("started_at", LocalDateTime.class).atZone(Today.ZONE);
        return row.getBoolean("repeated_hour") ? time.withLaterOffsetAtOverlap() : time;
    }
}
