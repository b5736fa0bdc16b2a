package hu.kapcsolat.identity.signin;

import hu.kapcsolat.customer.directory.CustomerId;
import hu.kapcsolat.platform.database.Columns;
import java.time.Instant;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;

/** The IDs whose last password from an unknown device was wrong. */
@Repository
class WrongPasswordRepository {
    private final JdbcClient jdbc;

    WrongPasswordRepository(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    void put(CustomerId triedId, Instant now) {
        jdbc.sql(
                        "INSERT INTO wrong_password (tried_id, tried_at) VALUES (?, ?) ON DUPLICATE KEY UPDATE tried_at = VALUES(tried_at)")
                .params(triedId, Columns.utc(now))
                .update();
    }

    void delete(CustomerId triedId) {
        jdbc.sql("DELETE FROM wrong_password WHERE tried_id = ?").param(triedId).update();
    }

    /** It stops counting at {@code most}, so that an attack does not slow every sign-in down. */
    int countSince(Instant time, int most) {
        return jdbc.sql("SELECT COUNT(*) FROM (SELECT 1 FROM wrong_password WHERE tried_at > ? LIMIT ?) recent")
                .params(Columns.utc(time), most)
                .query(Integer.class)
                .single();
    }

    void deleteBefore(Instant time) {
        jdbc.sql("DELETE FROM wrong_password WHERE tried_at < ?")
                .param(Columns.utc(time))
                .update();
    }
}
