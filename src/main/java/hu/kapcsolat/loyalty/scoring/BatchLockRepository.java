package hu.kapcsolat.loyalty.scoring;

import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;

/** The one row that imports and closes lock to take turns. */
@Repository
class BatchLockRepository {

    private final JdbcClient jdbc;

    BatchLockRepository(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    /** It writes the row, because a mere lock holds on one Galera node only, while writes conflict across them all. */
    void lock() {
        jdbc.sql("UPDATE batch_turn SET turns = turns + 1").update();
    }
}
