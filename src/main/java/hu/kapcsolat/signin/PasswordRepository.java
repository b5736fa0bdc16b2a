package hu.kapcsolat.signin;

import java.time.LocalDateTime;
import java.util.Optional;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;

@Repository
class PasswordRepository {
    private final JdbcClient jdbc;

    PasswordRepository(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    record Stored(String hash, int version) {}

    Optional<Stored> find(String customerId) {
        return jdbc.sql("SELECT hash, version FROM password WHERE customer_id = ?")
                .param(customerId)
                .query((row, n) -> new Stored(row.getString(1), row.getInt(2)))
                .optional();
    }

    void put(String customerId, String hash) {
        jdbc.sql(
                        "INSERT INTO password VALUES (?, ?, 1) ON DUPLICATE KEY UPDATE hash = VALUES(hash), version = version + 1")
                .params(customerId, hash)
                .update();
    }

    void putCode(String customerId, String digest, LocalDateTime expiresAt) {
        jdbc.sql("REPLACE INTO mailed_code VALUES (?, ?, ?)")
                .params(customerId, digest, expiresAt)
                .update();
    }

    /** True for one caller at most: using a code removes it. */
    boolean useCode(String customerId, String digest, LocalDateTime now) {
        return jdbc.sql("DELETE FROM mailed_code WHERE customer_id = ? AND digest = ? AND expires_at > ?")
                        .params(customerId, digest, now)
                        .update()
                == 1;
    }
}
