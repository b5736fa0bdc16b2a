package hu.kapcsolat.loyalty.adjustment;

import static hu.kapcsolat.platform.database.BatchWriter.row;

import hu.kapcsolat.customer.contract.ContractColumns;
import hu.kapcsolat.customer.directory.CustomerColumns;
import hu.kapcsolat.customer.directory.CustomerIds;
import hu.kapcsolat.platform.database.BatchWriter;
import java.util.List;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;

@Repository
class BonusRepository {
    private final JdbcClient jdbc;
    private final BatchWriter batches;

    BonusRepository(JdbcClient jdbc, BatchWriter batches) {
        this.jdbc = jdbc;
        this.batches = batches;
    }

    List<Bonus> findAll(CustomerIds ids) {
        return jdbc.sql("SELECT * FROM bonus WHERE customer_id IN (:ids) ORDER BY customer_id, bonus_id, contract_id")
                .param("ids", ids)
                .query((row, n) -> new Bonus(
                        CustomerColumns.customerId(row),
                        row.getString("bonus_id"),
                        ContractColumns.contractIdOrNull(row, "contract_id"),
                        row.getLong("points"),
                        row.getString("reason")))
                .list();
    }

    void saveReasons(List<Adjustment> booked) {
        batches.write(
                "REPLACE INTO adjustment (reference, customer_id, reason, bonus_key) VALUES (?, ?, ?, ?)",
                booked,
                one -> row(one.reference(), one.customerId(), one.reason(), one.bonusKey()));
    }
}
