package hu.kapcsolat.identity.signin;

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

    Optional<String> hashOf(String customerId) {
        return jdbc.sql("SELECT hash FROM password WHERE customer_id = ?")
                .param(customerId)
                .query(String.class)
                .optional();
    }

    void put(String customerId, String hash) {
        jdbc.sql("REPLACE INTO password VALUES (?, ?)").params(customerId, hash).update();
    }

    void putCode(String customerId, String digest, LocalDateTime expiresAt) {
        jdbc.sql("REPLACE INTO mailed_code VALUES (?, ?, ?)")
                .params(customerId, digest, expiresAt)
                .update();
    }

    boolean hasCode(String customerId, LocalDateTime now) {
        return jdbc.sql("SELECT EXISTS (SELECT 1 FROM mailed_code WHERE customer_id = ? AND expires_at > ?)")
                .params(customerId, now)
                .query(Boolean.class)
                .single();
    }

    /** True for one caller at most: using a code removes it. */
    boolean useCode(String customerId, String digest, LocalDateTime now) {
        return jdbc.sql("DELETE FROM mailed_code WHERE customer_id = ? AND digest = ? AND expires_at > ?")
                        .params(customerId, digest, now)
                        .update()
                == 1;
    }
}
