package hu.kapcsolat.platform.database;

import hu.kapcsolat.platform.RefusalException;
import java.util.Optional;
import java.util.function.Consumer;
import org.springframework.stereotype.Component;

/**
 * Numbers a table's rows for an export, so that its receiver misses none and takes none twice. Auto-increment IDs will
 * not do, because a low one can commit after a higher one was exported. The table needs the columns {@code id} and
 * {@code sequence}.
 */
@Component
public class ExportSequencer {

    private static final int PAGE_SIZE = 1000;

    private final SequenceRepository sequences;
    private final TransactionRunner transactions;

    ExportSequencer(SequenceRepository sequences, TransactionRunner transactions) {
        this.sequences = sequences;
        this.transactions = transactions;
    }

    /** The rows numbered above {@code after}, up to and including {@code through}. */
    public record SequenceRange(long after, long through) {}

    /** Numbers the table's new rows, then visits all that come after the given number, a page at a time. */
    public void forEachPageAfter(long after, String table, Consumer<SequenceRange> page) {
        boolean more = true;
        while (more) {
            more = transactions.bulk(() -> sequences.numberNewRows(table, PAGE_SIZE)) == PAGE_SIZE;
        }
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
    }
}
