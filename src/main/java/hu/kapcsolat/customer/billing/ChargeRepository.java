package hu.kapcsolat.customer.billing;

import static hu.kapcsolat.customer.directory.CustomerColumns.among;
import static hu.kapcsolat.customer.directory.CustomerColumns.parametersOf;

import hu.kapcsolat.customer.contract.ContractColumns;
import hu.kapcsolat.customer.contract.ContractId;
import hu.kapcsolat.customer.directory.CustomerIds;
import hu.kapcsolat.platform.database.Columns;
import java.time.Period;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;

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

    /**
     * Returns all the bills through the month by contract ID, newest first. The months are listed, so that each is a
     * look-up in the key.
     */
    public Map<ContractId, List<Invoice>> invoices(CustomerIds customerIds, YearMonth last) {
        Map<ContractId, List<Invoice>> invoices = new HashMap<>();
        YearMonth first = earliestMonth().filter(last::isAfter).orElse(last);
        jdbc.sql(
                        "SELECT charge.* FROM contract c STRAIGHT_JOIN charge ON charge.month IN (:months) AND charge.contract_id = c.contract_id WHERE c.customer_id IN (:ids) ORDER BY month DESC")
                .param(
                        "months",
                        first.atDay(1)
                                .datesUntil(last.atEndOfMonth(), Period.ofMonths(1))
                                .toList())
                .param("ids", customerIds)
                .query(row -> {
                    invoices.computeIfAbsent(ContractColumns.contractId(row), id -> new ArrayList<>())
                            .add(new Invoice(
                                    Columns.month(row, "month"),
                                    row.getBigDecimal("net_amount"),
                                    row.getBigDecimal("gross_amount"),
                                    row.getString("invoice_number"),
                                    Columns.dateOrNull(row, "due_on"),
                                    Columns.dateOrNull(row, "reminded_on"),
                                    Columns.dateOrNull(row, "paid_on")));
                });
        return invoices;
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
