package hu.kapcsolat.loyalty.scoring;

import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;

/** The rows that imports, closes and repairs lock to take turns. There is one for each of a repair's workers. */
@Repository
class BatchLockRepository {

    private final JdbcClient jdbc;

    BatchLockRepository(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    /** It writes the rows, because a mere lock holds on one Galera node only, while writes conflict across them all. */
    void lock() {
        jdbc.sql("UPDATE batch_turn SET turns = turns + 1").update();
    }

    void lock(int worker) {
        jdbc.sql("UPDATE batch_turn SET turns = turns + 1 WHERE id = ?")
                .param(worker)
                .update();
    }
}
