package hu.kapcsolat.identity.signin;

import hu.kapcsolat.customer.directory.CustomerId;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;

/** Who has asked for a second step on every unknown device, and whose password has been given without its second step. */
@Repository
class SecondStepRepository {
    private final JdbcClient jdbc;

    SecondStepRepository(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    boolean isChosen(CustomerId customerId) {
        return jdbc.sql("SELECT EXISTS (SELECT 1 FROM second_step WHERE customer_id = ?)")
                .param(customerId)
                .query(Boolean.class)
                .single();
    }

    void setChosen(CustomerId customerId, boolean chosen) {
        jdbc.sql(
                        chosen
                                ? "INSERT IGNORE INTO second_step (customer_id) VALUES (?)"
                                : "DELETE FROM second_step WHERE customer_id = ?")
                .param(customerId)
                .update();
    }

    boolean hasUnfinished(CustomerId customerId, String passwordStamp) {
        return jdbc.sql(
                        "SELECT EXISTS (SELECT 1 FROM unfinished_sign_in WHERE customer_id = ? AND password_stamp = ? AND times > 0)")
                .params(customerId, passwordStamp)
                .query(Boolean.class)
                .single();
    }

    void addUnfinished(CustomerId customerId, String passwordStamp, int times) {
        jdbc.sql("""
                INSERT INTO unfinished_sign_in (customer_id, password_stamp, times) VALUES (?, ?, ?)
                ON DUPLICATE KEY UPDATE times = times + VALUES(times)""").params(customerId, passwordStamp, times).update();
    }
}
