package hu.kapcsolat.identity.signin;

import hu.kapcsolat.customer.directory.CustomerId;
import hu.kapcsolat.platform.database.Columns;
import java.time.Instant;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;

/** The one code with which each customer can choose a password just now. Only its digest is stored. */
@Repository
class ResetCodeRepository {

    private final JdbcClient jdbc;

    ResetCodeRepository(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    void put(CustomerId customerId, String digest, Instant expiresAt) {
        jdbc.sql("REPLACE INTO mailed_code (customer_id, digest, expires_at) VALUES (?, ?, ?)")
                .params(customerId, digest, Columns.utc(expiresAt))
                .update();
    }

    boolean exists(CustomerId customerId, Instant now) {
        return jdbc.sql("SELECT EXISTS (SELECT 1 FROM mailed_code WHERE customer_id = ? AND expires_at > ?)")
                .params(customerId, Columns.utc(now))
                .query(Boolean.class)
                .single();
    }

    /** Removes the code if it matches and is still valid, and so returns true to one caller at most. */
    boolean use(CustomerId customerId, String digest, Instant now) {
        return jdbc.sql("DELETE FROM mailed_code WHERE customer_id = ? AND digest = ? AND expires_at > ?")
                        .params(customerId, digest, Columns.utc(now))
                        .update()
                == 1;
    }
}
