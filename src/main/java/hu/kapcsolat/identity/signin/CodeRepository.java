package hu.kapcsolat.identity.signin;

import hu.kapcsolat.customer.directory.CustomerId;
import hu.kapcsolat.platform.database.Columns;
import hu.kapcsolat.platform.text.Names;
import java.time.Instant;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;

/** Each customer's latest code for each purpose. Only its digest is stored. */
@Repository
class CodeRepository {
    private final JdbcClient jdbc;

    CodeRepository(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    void put(CustomerId customerId, CodePurpose purpose, String digest, Instant expiresAt) {
        jdbc.sql("REPLACE INTO mailed_code (customer_id, purpose, digest, expires_at) VALUES (?, ?, ?, ?)")
                .params(customerId, Names.code(purpose), digest, Columns.utc(expiresAt))
                .update();
    }

    boolean exists(CustomerId customerId, CodePurpose purpose, Instant now) {
        return jdbc.sql(
                        "SELECT EXISTS (SELECT 1 FROM mailed_code WHERE customer_id = ? AND purpose = ? AND expires_at > ?)")
                .params(customerId, Names.code(purpose), Columns.utc(now))
                .query(Boolean.class)
                .single();
    }

    /** Removes the code if it matches and is still valid, and so returns true to one caller at most. */
    boolean use(CustomerId customerId, CodePurpose purpose, String digest, Instant now) {
        return jdbc.sql(
                                "DELETE FROM mailed_code WHERE customer_id = ? AND purpose = ? AND digest = ? AND expires_at > ?")
                        .params(customerId, Names.code(purpose), digest, Columns.utc(now))
                        .update()
                == 1;
    }
}
