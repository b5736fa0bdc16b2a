package hu.kapcsolat.identity.secret;

import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;

/** What the database knows of the pepper that its hashes were made with. */
@Repository
class PepperFingerprintRepository {
    private final JdbcClient jdbc;

    PepperFingerprintRepository(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    boolean exists() {
        return jdbc.sql("SELECT EXISTS (SELECT 1 FROM pepper_check)")
                .query(Boolean.class)
                .single();
    }

    /** Stores the fingerprint unless there is one already, and returns the one that is stored. */
    String putIfAbsent(String fingerprint) {
        jdbc.sql("INSERT IGNORE INTO pepper_check (id, fingerprint) VALUES (1, ?)")
                .param(fingerprint)
                .update();
        return jdbc.sql("SELECT fingerprint FROM pepper_check")
                .query(String.class)
                .single();
    }
}
