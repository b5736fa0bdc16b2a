package hu.kapcsolat.loyalty.closing;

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
        jdbc.sql("INSERT INTO pending_chunk VALUES (?, ?, ?)")
                .params(chunk.month().atDay(1), chunk.firstId(), chunk.lastId())
                .update();
    }

    List<PendingChunk> of(YearMonth month) {
        return jdbc.sql("SELECT * FROM pending_chunk WHERE month = ? ORDER BY first_id")
                .param(month.atDay(1))
                .query((row, n) -> new PendingChunk(month, row.getString("first_id"), row.getString("last_id")))
                .list();
    }

    /** Takes it off the list in the caller's transaction. Waits for a worker who is at it, and is false if they finish it. */
    boolean take(PendingChunk chunk) {
        return jdbc.sql("DELETE FROM pending_chunk WHERE month = ? AND first_id = ?")
                        .params(chunk.month().atDay(1), chunk.firstId())
                        .update()
                == 1;
    }
}
