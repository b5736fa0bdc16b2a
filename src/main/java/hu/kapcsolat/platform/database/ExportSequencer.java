package hu.kapcsolat.platform.database;

import hu.kapcsolat.platform.RefusalException;
import hu.kapcsolat.platform.time.Today;
import java.util.Optional;
import java.util.function.Consumer;
import org.springframework.stereotype.Component;

/**
 * Numbers a table's rows for an export, so that its receiver misses none and takes none twice. Auto-increment IDs will
 * not do, because a low one can commit after a higher one was exported. The table needs the columns {@code id}, {@code sequence} and {@code exported_at}.
 */
@Component
public class ExportSequencer {

    private static final int PAGE_SIZE = 1000;

    private final SequenceRepository sequences;
    private final TransactionRunner transactions;
    private final Today today;

    ExportSequencer(SequenceRepository sequences, TransactionRunner transactions, Today today) {
        this.sequences = sequences;
        this.transactions = transactions;
        this.today = today;
    }

    /** The rows numbered above {@code after}, up to and including {@code through}. */
    public record SequenceRange(long after, long through) {}

    /** Numbers the table's new rows, then visits all that come after the given number, a page at a time. Returns the last number. */
    public long forEachPageAfter(long after, String table, Consumer<SequenceRange> page) {
        numberNewRows(table);
        long last = sequences.last(table);
        if (after > last) {
            throw new RefusalException(
                    "--after " + after + " is beyond the last row, " + last + ". Rows that come next would be missed.");
        }
        Optional<Long> first = sequences.firstAfter(table, after);
        while (first.isPresent() && first.get() <= last) {
            long through = Math.min(last, first.get() - 1 + PAGE_SIZE);
            page.accept(new SequenceRange(first.get() - 1, through));
            first = sequences.firstAfter(table, through);
        }
        return lastThrough(table, last);
    }

    public void numberNewRows(String table) {
        boolean more = true;
        while (more) {
            more = transactions.bulk(() -> sequences.numberNewRows(table, PAGE_SIZE)) == PAGE_SIZE;
        }
    }

    public void markExported(String table, SequenceRange range) {
        transactions.bulk(() -> sequences.markExported(table, range, today.now()));
    }

    /** Returns the highest number that any export has written, or 0. */
    public long lastExported(String table) {
        return sequences.lastWhere(table, "exported_at IS NOT NULL");
    }

    /** Returns the highest number, up to this one, that a row has, or 0. */
    public long lastThrough(String table, long number) {
        return sequences.lastWhere(table, "sequence <= " + number);
    }
}
