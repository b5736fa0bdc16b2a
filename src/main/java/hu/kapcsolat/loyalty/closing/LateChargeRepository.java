package hu.kapcsolat.loyalty.closing;

import static hu.kapcsolat.customer.directory.CustomerColumns.among;
import static hu.kapcsolat.customer.directory.CustomerColumns.parametersOf;

import hu.kapcsolat.customer.contract.ContractColumns;
import hu.kapcsolat.customer.contract.ContractId;
import hu.kapcsolat.customer.directory.CustomerIds;
import hu.kapcsolat.platform.database.Columns;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;

/** The charges that changed after their month was closed, and wait for the next close. */
@Repository
public class LateChargeRepository {
    private final JdbcClient jdbc;

    LateChargeRepository(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    /**
     * Returns the customers' late charges as contract IDs by month, and takes them off the list in the caller's
     * transaction.
     */
    public SortedMap<YearMonth, List<ContractId>> take(CustomerIds customerIds) {
        String waiting = " FROM contract STRAIGHT_JOIN late_charge USING (contract_id) WHERE ";
        SortedMap<YearMonth, List<ContractId>> late = new TreeMap<>();
        if (!jdbc.sql("SELECT EXISTS (SELECT 1 FROM late_charge)")
                .query(Boolean.class)
                .single()) {
            return late;
        }
        jdbc.sql("SELECT month, contract_id" + waiting + among("customer_id", customerIds) + " ORDER BY contract_id")
                .params(parametersOf(customerIds))
                .query(row -> {
                    late.computeIfAbsent(Columns.month(row, "month"), month -> new ArrayList<>())
                            .add(ContractColumns.contractId(row));
                });
        if (!late.isEmpty()) {
            jdbc.sql("DELETE late_charge" + waiting + "customer_id IN (:ids)")
                    .param("ids", customerIds)
                    .update();
        }
        return late;
    }
}
