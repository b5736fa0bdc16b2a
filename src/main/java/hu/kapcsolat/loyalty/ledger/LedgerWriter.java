package hu.kapcsolat.loyalty.ledger;

import static hu.kapcsolat.platform.database.BatchWriter.row;
import static java.util.Objects.requireNonNull;

import hu.kapcsolat.customer.directory.Chunk;
import hu.kapcsolat.platform.database.BatchWriter;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;

/** The only code that writes entries and lots, so the two cannot part ways. */
@Repository
class LedgerWriter {
    private final JdbcClient jdbc;
    private final BatchWriter batches;

    LedgerWriter(JdbcClient jdbc, BatchWriter batches) {
        this.jdbc = jdbc;
        this.batches = batches;
    }

    private record Numbered(EntryId id, Posting posting) {}

    private record Move(EntryId entry, EntryId lot, long points) {}

    /** Appends the postings that move any points, and returns their total. */
    long post(List<Posting> postings) {
        return post(
                postings.stream()
                        .filter(posting -> !posting.isEmpty())
                        .map(posting -> posting.unit().customerId())
                        .distinct()
                        .toList(),
                postings);
    }

    /** The same, for a caller who has the postings' customer IDs, among others, as a {@link Chunk}. */
    long post(List<String> customerIds, List<Posting> postings) {
        List<Numbered> entries = numbered(
                customerIds,
                postings.stream().filter(posting -> !posting.isEmpty()).toList());
        batches.write(
                "INSERT INTO ledger_entry VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?)",
                entries,
                LedgerWriter::entryRow);
        batches.write(
                "INSERT INTO lot VALUES (?, ?, ?, ?, ?, ?)",
                entries.stream().filter(entry -> entry.posting().lot() != null).toList(),
                LedgerWriter::lotRow);
        List<Move> moves = entries.stream()
                .flatMap(entry -> entry.posting().movements().stream()
                        .map(movement -> new Move(entry.id(), movement.lot().id(), movement.points())))
                .toList();
        // Relative, so that the table's check refuses an overdraft even if the caller's view was stale.
        batches.write(
                "UPDATE lot SET remaining = remaining + ? WHERE customer_id = ? AND entry_no = ?",
                moves,
                move -> row(move.points(), move.lot().customerId(), move.lot().number()));
        batches.write(
                "INSERT INTO lot_movement VALUES (?, ?, ?, ?, ?)",
                moves,
                move -> row(
                        move.entry().customerId(),
                        move.entry().number(),
                        move.lot().customerId(),
                        move.lot().number(),
                        move.points()));
        batches.write(
                "INSERT INTO debt VALUES (?, ?, ?) ON DUPLICATE KEY UPDATE points = points + VALUES(points)",
                postings.stream().filter(posting -> posting.debt() != 0).toList(),
                posting -> row(posting.unit().customerId(), posting.unit().contractId(), posting.debt()));
        return entries.stream().mapToLong(entry -> entry.posting().points()).sum();
    }

    private List<Numbered> numbered(List<String> customerIds, List<Posting> postings) {
        if (postings.isEmpty()) {
            return List.of();
        }
        Map<String, Integer> last = new HashMap<>();
        Chunk.select(
                        jdbc,
                        customerIds,
                        "SELECT customer_id, MAX(entry_no) FROM ledger_entry WHERE customer_id IN (:ids) GROUP BY customer_id")
                .query(row -> {
                    last.put(row.getString(1), row.getInt(2));
                });
        List<Numbered> entries = new ArrayList<>();
        for (Posting posting : postings) {
            String customerId = posting.unit().customerId();
            entries.add(new Numbered(new EntryId(customerId, last.merge(customerId, 1, Integer::sum)), posting));
        }
        return entries;
    }

    private static @Nullable Object[] entryRow(Numbered entry) {
        Posting posting = entry.posting();
        ScoreId score = posting.score();
        return row(
                entry.id().customerId(),
                entry.id().number(),
                posting.unit().contractId(),
                posting.kind(),
                posting.bookedOn(),
                posting.points(),
                posting.debt(),
                posting.waived(),
                posting.reference(),
                score == null ? null : score.month(),
                score == null ? null : score.unit().customerId(),
                score == null ? null : score.unit().contractId());
    }

    private static @Nullable Object[] lotRow(Numbered entry) {
        Posting.NewLot lot = requireNonNull(entry.posting().lot());
        return row(
                entry.id().customerId(),
                entry.id().number(),
                entry.posting().unit().contractId(),
                lot.creditedOn(),
                lot.usableThrough(),
                lot.points());
    }
}
