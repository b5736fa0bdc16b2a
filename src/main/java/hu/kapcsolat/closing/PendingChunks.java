package hu.kapcsolat.closing;

import java.time.YearMonth;
import java.util.List;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;

/** The chunks that a close has handed to a worker, until their work commits. */
@Repository
class PendingChunks {
    private final JdbcClient jdbc;

    PendingChunks(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    record Pending(YearMonth month, String firstId, String lastId) {}

    void add(Pending chunk) {
        jdbc.sql("INSERT INTO pending_chunk VALUES (?, ?, ?)")
                .params(chunk.month().atDay(1), chunk.firstId(), chunk.lastId())
                .update();
    }

    List<Pending> of(YearMonth month) {
        return jdbc.sql("SELECT * FROM pending_chunk WHERE month = ? ORDER BY first_id")
                .param(month.atDay(1))
                .query((row, n) -> new Pending(month, row.getString("first_id"), row.getString("last_id")))
                .list();
    }

    /** Takes it off the list in the caller's transaction. Waits for a worker who is at it, and is false if they finish it. */
    boolean take(Pending chunk) {
        return jdbc.sql("DELETE FROM pending_chunk WHERE month = ? AND first_id = ?")
                        .params(chunk.month().atDay(1), chunk.firstId())
                        .update()
                == 1;
    }
}
