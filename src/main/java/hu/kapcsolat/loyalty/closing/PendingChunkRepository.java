package hu.kapcsolat.loyalty.closing;

import hu.kapcsolat.customer.directory.CustomerId;
import java.time.YearMonth;
import java.util.List;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;

/** The chunks that a close has handed to a worker, until their work commits. */
@Repository
class PendingChunkRepository {
    private final JdbcClient jdbc;

    PendingChunkRepository(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    void add(PendingChunk chunk) {
        jdbc.sql("INSERT INTO pending_chunk (month, first_id, last_id) VALUES (?, ?, ?)")
                .params(chunk.month().atDay(1), chunk.firstId(), chunk.lastId())
                .update();
    }

    List<PendingChunk> of(YearMonth month) {
        return jdbc.sql("SELECT * FROM pending_chunk WHERE month = ? ORDER BY first_id")
                .param(month.atDay(1))
                .query((row, n) -> new PendingChunk(
                        month, new CustomerId(row.getString("first_id")), new CustomerId(row.getString("last_id"))))
                .list();
    }

    /**
     * Takes the chunk off the list in the caller's transaction. If another worker has it, this waits, and returns false
     * once they finish.
     */
    boolean take(PendingChunk chunk) {
        return jdbc.sql("DELETE FROM pending_chunk WHERE month = ? AND first_id = ?")
                        .params(chunk.month().atDay(1), chunk.firstId())
                        .update()
                == 1;
    }
}
