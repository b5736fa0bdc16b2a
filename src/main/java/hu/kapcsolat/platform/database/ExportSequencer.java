package hu.kapcsolat.platform.database;

import hu.kapcsolat.platform.RefusalException;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import org.springframework.jdbc.core.RowCallbackHandler;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/**
 * Hands a table's rows to another system so that none is missed or taken twice. Auto-increment IDs will not do, because
 * a low one can commit after a higher one was exported; so committed rows are given a sequence without gaps.
 */
@Component
public class ExportSequencer {
    private static final int CHUNK = 1000;

    private final JdbcClient jdbc;
    private final BatchWriter batches;
    private final TransactionRunner transactions;

    ExportSequencer(JdbcClient jdbc, BatchWriter batches, TransactionRunner transactions) {
        this.jdbc = jdbc;
        this.batches = batches;
        this.transactions = transactions;
    }

    /** Numbers the table's new rows, then runs the query, which selects from it, for all that come after the given one. */
    public void forEachAfter(long after, String table, String query, RowCallbackHandler each) {
        boolean more = true;
        while (more) {
            more = transactions.write(() -> numberSome(table));
        }
        long last = last(table);
        if (after > last) {
            throw new RefusalException(
                    "--after " + after + " is beyond the last row, " + last + ". Rows that come next would be missed.");
        }
        for (long from = after; from < last; from += CHUNK) {
            jdbc.sql(query + " WHERE sequence > ? AND sequence <= ? ORDER BY sequence")
                    .params(from, Math.min(last, from + CHUNK))
                    .query(each);
        }
    }

    private boolean numberSome(String table) {
        List<Long> ids = jdbc.sql("SELECT id FROM " + table + " WHERE sequence IS NULL ORDER BY id LIMIT ? FOR UPDATE")
                .param(CHUNK)
                .query((row, n) -> row.getLong(1))
                .list();
        AtomicLong sequence = new AtomicLong(last(table));
        batches.write(
                "UPDATE " + table + " SET sequence = ? WHERE id = ?",
                ids,
                id -> BatchWriter.row(sequence.incrementAndGet(), id));
        return ids.size() == CHUNK;
    }

    private long last(String table) {
        return jdbc.sql("SELECT IFNULL(MAX(sequence), 0) FROM " + table)
                .query(Long.class)
                .single();
    }
}
