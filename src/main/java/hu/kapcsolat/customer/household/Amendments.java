package hu.kapcsolat.customer.household;

import hu.kapcsolat.customer.contract.Contract;
import hu.kapcsolat.customer.contract.LineSettings;
import hu.kapcsolat.customer.contract.Plan;
import java.time.LocalDate;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;

/** Changes made in the portal to what billing feeds. Each stands until the feed brings a new value. Callers hold the customer's lock. */
@Repository
public class Amendments {
    private final JdbcClient jdbc;

    Amendments(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    public void end(Contract contract, LocalDate lastDay) {
        if (!contract.endedBy(lastDay)) {
            jdbc.sql("UPDATE contract SET portal_ended_on = ? WHERE contract_id = ?")
                    .params(lastDay, contract.id())
                    .update();
        }
    }

    public void suspend(Contract contract, LocalDate first, LocalDate last) {
        jdbc.sql("REPLACE INTO hold VALUES (?, 'suspended', ?, ?, 'requested')")
                .params(contract.id(), first, last)
                .update();
    }

    /** In the later plans that carry the same term on, too. */
    public void moveTermEnd(Contract contract, Plan plan, LocalDate lastDay) {
        jdbc.sql(
                        "UPDATE contract_plan SET portal_term_ends_on = ? WHERE contract_id = ? AND since >= ? AND IFNULL(portal_term_ends_on, term_ends_on) = ?")
                .params(lastDay, contract.id(), plan.since())
                .param(plan.termEndsOn())
                .update();
    }

    public void set(Contract contract, LineSettings settings) {
        jdbc.sql("UPDATE contract SET portal_settings = ? WHERE contract_id = ?")
                .params(String.join("|", settings.names()), contract.id())
                .update();
    }

    public void setEmail(String customerId, String email) {
        jdbc.sql("UPDATE customer SET portal_email = ? WHERE customer_id = ?")
                .params(email, customerId)
                .update();
    }

    public void setAddress(String customerId, String address) {
        jdbc.sql("UPDATE customer SET portal_address = ? WHERE customer_id = ?")
                .params(address, customerId)
                .update();
    }

    /** For the joint card of these IDs, in place of any address declared before, whether that has taken effect or not. */
    public void setCardAddress(Collection<String> customerIds, String address) {
        for (String side : List.of("customer_id", "with_customer_id")) {
            jdbc.sql("UPDATE registration SET portal_card_address = :address WHERE " + side + " IN (:ids)")
                    .params(Map.of("address", address, "ids", customerIds))
                    .update();
        }
    }
}
