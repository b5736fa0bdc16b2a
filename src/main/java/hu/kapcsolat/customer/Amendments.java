package hu.kapcsolat.customer;

import java.time.LocalDate;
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

    public void moveTermEnd(Contract contract, Plan plan, LocalDate lastDay) {
        jdbc.sql("UPDATE contract_plan SET portal_term_ends_on = ? WHERE contract_id = ? AND since = ?")
                .params(lastDay, contract.id(), plan.since())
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
        setCardAddress(customerId, address);
    }

    /** For the joint card of the customer and those unified with them, in place of any address declared before. */
    public void setCardAddress(String customerId, String address) {
        jdbc.sql("""
                UPDATE customer own STRAIGHT_JOIN customer member ON member.group_id = own.group_id
                STRAIGHT_JOIN registration r ON r.customer_id = member.customer_id
                SET portal_card_address = ? WHERE own.customer_id = ?""").params(address, customerId).update();
    }
}
