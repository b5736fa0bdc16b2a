package hu.kapcsolat.loyalty.card;

import static hu.kapcsolat.platform.database.BatchWriter.row;

import hu.kapcsolat.customer.contract.ContractColumns;
import hu.kapcsolat.customer.directory.CustomerIds;
import hu.kapcsolat.customer.household.Account;
import hu.kapcsolat.platform.database.BatchWriter;
import hu.kapcsolat.platform.database.Columns;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;

/** The withdrawals of cards. They are kept apart from the levels that they ended, because a repair rewrites those. */
@Repository
public class WithdrawalRepository {
    private final JdbcClient jdbc;
    private final BatchWriter batches;

    WithdrawalRepository(JdbcClient jdbc, BatchWriter batches) {
        this.jdbc = jdbc;
        this.batches = batches;
    }

    void add(Account account, LocalDate day, @Nullable YearMonth closedThrough) {
        batches.write(
                "REPLACE INTO withdrawal (customer_id, contract_id, withdrawn_on, closed_through) VALUES (?, ?, ?, ?)",
                account.units(),
                unit -> row(unit.id().customerId(), unit.id().contractKey(), day, closedThrough));
    }

    public List<Withdrawal> of(CustomerIds ids) {
        return jdbc.sql("SELECT * FROM withdrawal WHERE customer_id IN (:ids)")
                .param("ids", ids)
                .query((row, n) -> new Withdrawal(
                        ContractColumns.unitId(row),
                        Columns.date(row, "withdrawn_on"),
                        Columns.monthOrNull(row, "closed_through")))
                .list();
    }
}
