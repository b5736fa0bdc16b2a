package hu.kapcsolat.feed.applying;

import hu.kapcsolat.feed.staging.StagingRepository;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;

/**
 * Notes what the staged rows change about the past, for the next close to act on. It must run while the stored rows
 * still have their old values.
 */
@Repository
class PastChangeRepository {

    private final JdbcClient jdbc;

    PastChangeRepository(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    void recordLateCharges() {
        jdbc.sql("INSERT IGNORE INTO late_charge (month, contract_id) SELECT s.month, s.contract_id "
                        + StagingRepository.LATE_CHARGES)
                .update();
    }

    /** A companion SIM's corrections still go to the account that earned the month, after it has left that parent. */
    void recordFormerParents() {
        jdbc.sql("""
                INSERT IGNORE INTO former_parent (customer_id, parent_customer_id)
                SELECT c.customer_id, parent.customer_id FROM staged s JOIN contract c USING (contract_id)
                JOIN contract parent ON parent.contract_id = c.parent_contract_id
                WHERE NOT s.parent_contract_id <=> c.parent_contract_id AND parent.customer_id <> c.customer_id""").update();
    }
}
