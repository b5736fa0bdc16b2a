package hu.kapcsolat.customer.directory;

import java.util.Map;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;

/**
 * Remembers which forms have been confirmed, so that a second press of the button does nothing more. A review page
 * carries a new reference. The change that confirms it locks the household, and stores the reference in its own
 * transaction.
 */
@Repository
public class ConfirmedFormRepository {

    private final JdbcClient jdbc;

    ConfirmedFormRepository(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    public boolean exists(CustomerIds household, String reference) {
        return jdbc.sql(
                        "SELECT EXISTS (SELECT 1 FROM confirmation WHERE customer_id IN (:ids) AND reference = :reference)")
                .params(Map.of("ids", household, "reference", reference))
                .query(Boolean.class)
                .single();
    }

    public void add(CustomerId customerId, String reference) {
        jdbc.sql("INSERT INTO confirmation (customer_id, reference) VALUES (?, ?)")
                .params(customerId, reference)
                .update();
    }
}
