package hu.kapcsolat.customer.billing;

import static hu.kapcsolat.customer.directory.CustomerColumns.among;
import static hu.kapcsolat.customer.directory.CustomerColumns.parametersOf;

import hu.kapcsolat.customer.contract.ContractColumns;
import hu.kapcsolat.customer.contract.ContractId;
import hu.kapcsolat.customer.directory.CustomerIds;
import hu.kapcsolat.platform.database.Columns;
import hu.kapcsolat.platform.time.MonthRange;
import java.time.YearMonth;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;
import org.springframework.util.function.SingletonSupplier;

@Repository
public class ChargeRepository {
    private final JdbcClient jdbc;

    ChargeRepository(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    /** Returns the month's charges by contract ID. */
    public Map<ContractId, Charge> of(CustomerIds customerIds, YearMonth month) {
        Map<ContractId, Charge> charges = new HashMap<>();
        jdbc.sql("""
                SELECT c.contract_id, net_amount, incoming_minutes
                FROM contract c STRAIGHT_JOIN charge ON charge.month = :month AND charge.contract_id = c.contract_id
                WHERE %s""".formatted(among("c.customer_id", customerIds)))
                .params(parametersOf(customerIds))
                .param("month", month.atDay(1))
                .query(row -> {
                    charges.put(ContractColumns.contractId(row), new Charge(row.getBigDecimal(2), row.getInt(3)));
                });
        return charges;
    }

    /** Returns a contract's bills through the month, to be read when they are asked for. */
    public InvoiceHistory historyOf(ContractId contractId, YearMonth last) {
        Supplier<MonthRange> billed = SingletonSupplier.of(
                () -> new MonthRange(earliestMonth().filter(last::isAfter).orElse(last), last));
        return new InvoiceHistory() {
            @Override
            public List<Invoice> in(MonthRange months) {
                return invoices(contractId, months, Integer.MAX_VALUE);
            }

            @Override
            public List<Invoice> latest(int most) {
                return invoices(contractId, billed.get(), most);
            }
        };
    }

    /** Both parts of the key are given as constants, so each month is one look-up whatever the statistics say. */
    private List<Invoice> invoices(ContractId contractId, MonthRange months, int most) {
        return jdbc.sql("""
                SELECT * FROM charge FORCE INDEX (PRIMARY) WHERE month IN (:months) AND contract_id = :id
                ORDER BY month DESC LIMIT :most""")
                .params(Map.of("months", months.firstDays(), "id", contractId, "most", most))
                .query((row, n) -> new Invoice(
                        Columns.month(row, "month"),
                        row.getBigDecimal("net_amount"),
                        row.getBigDecimal("gross_amount"),
                        row.getString("invoice_number"),
                        Columns.dateOrNull(row, "due_on"),
                        Columns.dateOrNull(row, "reminded_on"),
                        Columns.dateOrNull(row, "paid_on")))
                .list();
    }

    public Optional<YearMonth> earliestMonth() {
        return jdbc.sql("SELECT month FROM charge ORDER BY month LIMIT 1")
                .query((row, n) -> Columns.month(row, "month"))
                .optional();
    }

    public long countFor(YearMonth month) {
        return jdbc.sql("SELECT COUNT(*) FROM charge WHERE month = ?")
                .param(month.atDay(1))
                .query(Long.class)
                .single();
    }

    public boolean existFor(YearMonth month) {
        return jdbc.sql("SELECT EXISTS (SELECT 1 FROM charge WHERE month = ?)")
                .param(month.atDay(1))
                .query(Boolean.class)
                .single();
    }
}
