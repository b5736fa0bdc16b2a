package hu.kapcsolat.loyalty.closing;

import hu.kapcsolat.customer.directory.Chunk;
import hu.kapcsolat.platform.database.Columns;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;

/** The charges that changed after their month was closed, and wait for the next close. */
@Repository
class LateChargeRepository {
    private final JdbcClient jdbc;

    LateChargeRepository(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    /** Their contract IDs by month. They are taken off the list, in the caller's transaction. */
    SortedMap<YearMonth, List<String>> take(Collection<String> customerIds) {
        String waiting = " FROM contract STRAIGHT_JOIN late_charge USING (contract_id) WHERE customer_id IN (:ids)";
        SortedMap<YearMonth, List<String>> late = new TreeMap<>();
        if (!jdbc.sql("SELECT EXISTS (SELECT 1 FROM late_charge)")
                .query(Boolean.class)
                .single()) {
            return late;
        }
        Chunk.select(jdbc, customerIds, "SELECT month, contract_id" + waiting + " ORDER BY contract_id")
                .query(row -> {
                    late.computeIfAbsent(Columns.month(row, "month"), month -> new ArrayList<>())
                            .add(row.getString("contract_id"));
                });
        if (!late.isEmpty()) {
            jdbc.sql("DELETE late_charge" + waiting).param("ids", customerIds).update();
        }
        return late;
    }
}
