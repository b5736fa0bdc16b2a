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

    /** The first that is offered is kept. */
    boolean matches(String offered) {
        jdbc.sql("INSERT IGNORE INTO pepper_check VALUES (1, ?)").param(offered).update();
        return jdbc.sql("SELECT fingerprint FROM pepper_check")
                .query(String.class)
                .single()
                .equals(offered);
    }
}
