package hu.kapcsolat.loyalty.ledger;

import static hu.kapcsolat.customer.directory.CustomerColumns.among;
import static hu.kapcsolat.customer.directory.CustomerColumns.parametersOf;
import static hu.kapcsolat.platform.database.BatchWriter.row;
import static java.util.Comparator.comparing;

import hu.kapcsolat.customer.contract.ContractColumns;
import hu.kapcsolat.customer.directory.CustomerColumns;
import hu.kapcsolat.customer.directory.CustomerId;
import hu.kapcsolat.customer.directory.CustomerIds;
import hu.kapcsolat.platform.database.BatchWriter;
import hu.kapcsolat.platform.database.Columns;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;

/** The ledger's entries. They are only ever added, and always read within a given set of customer IDs. */
@Repository
public class LedgerEntryRepository {
    private static final Comparator<LedgerEntry> AS_POSTED = comparing(LedgerEntry::bookedOn)
            .thenComparing(LedgerEntry::type)
            .thenComparing(entry -> entry.id().customerId())
            .thenComparingInt(entry -> entry.id().number());

    private final JdbcClient jdbc;

    private final BatchWriter batches;

    LedgerEntryRepository(JdbcClient jdbc, BatchWriter batches) {
        this.jdbc = jdbc;
        this.batches = batches;
    }

    /**
     * Returns the entries, oldest first. A unit gains about two a month, so a household's whole history is a small
     * read.
     */
    public List<LedgerEntry> of(CustomerIds customerIds) {
        return jdbc.sql("""
                SELECT e.*, lot.usable_through FROM ledger_entry e LEFT JOIN lot USING (customer_id, entry_no)
                WHERE e.customer_id IN (:ids)""").param("ids", customerIds).query(LedgerEntryRepository::entry).list().stream()
                .sorted(AS_POSTED)
                .toList();
    }

    /** Returns the lots that each entry drew on, soonest to expire first. */
    public Map<EntryId, List<LotMovement>> movements(CustomerIds customerIds) {
        Map<EntryId, List<LotMovement>> movements = new HashMap<>();
        jdbc.sql("""
                SELECT lot.*, m.customer_id by_customer, m.entry_no by_entry, m.points
                FROM lot_movement m STRAIGHT_JOIN lot ON lot.customer_id = m.lot_customer_id AND lot.entry_no = m.lot_no
                WHERE m.customer_id IN (:ids) ORDER BY usable_through, credited_on, lot.customer_id, lot.entry_no""").param("ids", customerIds).query(row -> {
            EntryId entry = new EntryId(new CustomerId(row.getString("by_customer")), row.getInt("by_entry"));
            movements
                    .computeIfAbsent(entry, id -> new ArrayList<>())
                    .add(new LotMovement(LedgerColumns.lot(row), row.getLong("points")));
        });
        return movements;
    }

    /** Returns the number of each customer's latest entry, or 0. Grouping by customer would read their whole history. */
    Map<CustomerId, Integer> lastNumbers(CustomerIds customerIds) {
        Map<CustomerId, Integer> last = new HashMap<>();
        jdbc.sql("""
                SELECT customer_id, (SELECT entry_no FROM ledger_entry e FORCE INDEX (PRIMARY)
                                     WHERE e.customer_id = c.customer_id ORDER BY entry_no DESC LIMIT 1)
                FROM customer c WHERE %s""".formatted(among("customer_id", customerIds)))
                .params(parametersOf(customerIds))
                .query(row -> {
                    last.put(CustomerColumns.customerId(row), row.getInt(2));
                });
        return last;
    }

    /** What all entries of one type come to in the month that they belong to. An opening balance belongs to none. */
    public record EntrySum(@Nullable YearMonth month, EntryType type, long points) {}

    /** Reads the whole ledger. A close books its month on the first of the next, so those entries count for the day before. */
    public List<EntrySum> sumByMonth() {
        return jdbc.sql("""
        SELECT CASE WHEN kind = 'opening' AND reference IS NULL THEN NULL
                    WHEN kind IN ('credit', 'expiry') OR kind = 'forfeit' AND reference IS NULL AND NOT EXISTS (
                        SELECT 1 FROM account_event v WHERE v.customer_id = e.customer_id AND v.happened_on = e.booked_on
                            AND v.contract_id = e.contract_id AND v.kind IN ('withdrawal', 'departure'))
                    THEN LAST_DAY(booked_on - INTERVAL 1 DAY)
                    ELSE LAST_DAY(booked_on) END month, kind, SUM(points) points
        FROM ledger_entry e GROUP BY 1, 2""")
                .query((row, n) -> new EntrySum(
                        Columns.monthOrNull(row, "month"),
                        Columns.constant(row, "kind", EntryType.class),
                        row.getLong("points")))
                .list();
    }

    void add(List<NumberedPosting> entries) {
        batches.write("""
                INSERT INTO ledger_entry (customer_id, entry_no, contract_id, kind, booked_on, points, debt, waived,
                  reference, score_month, scored_customer_id, scored_contract_id)
                VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?)""", entries, LedgerEntryRepository::values);
    }

    private static @Nullable Object[] values(NumberedPosting entry) {
        Posting posting = entry.posting();
        ScoreId score = posting.score();
        return row(
                entry.id().customerId(),
                entry.id().number(),
                posting.unit().contractKey(),
                posting.type(),
                posting.bookedOn(),
                posting.points(),
                posting.debt(),
                posting.waived(),
                posting.reference(),
                score == null ? null : score.month(),
                score == null ? null : score.unit().customerId(),
                score == null ? null : score.unit().contractKey());
    }

    private static LedgerEntry entry(ResultSet row, int rowNumber) throws SQLException {
        return new LedgerEntry(
                LedgerColumns.entryId(row),
                ContractColumns.unitId(row),
                Columns.constant(row, "kind", EntryType.class),
                Columns.date(row, "booked_on"),
                row.getLong("points"),
                row.getLong("debt"),
                row.getLong("waived"),
                LedgerColumns.scoreId(row),
                row.getString("reference"),
                Columns.dateOrNull(row, "usable_through"));
    }

    /** Returns the entries with the lots that they opened and moved. Three scans are much quicker than one join. */
    List<NumberedPosting> postings(CustomerIds customerIds) {
        Map<EntryId, List<LotMovement>> movements = movements(customerIds);
        Map<EntryId, Lot> lots = new HashMap<>();
        ownRows("lot", customerIds).query(row -> {
            Lot lot = LedgerColumns.lot(row);
            lots.put(lot.id(), lot);
        });
        return ownRows("ledger_entry", customerIds)
                .query((row, n) -> {
                    EntryId id = LedgerColumns.entryId(row);
                    Lot lot = lots.get(id);
                    return new NumberedPosting(
                            id,
                            new Posting(
                                    ContractColumns.unitId(row),
                                    Columns.constant(row, "kind", EntryType.class),
                                    Columns.date(row, "booked_on"),
                                    lot == null
                                            ? null
                                            : new NewLot(lot.creditedOn(), lot.usableThrough(), row.getLong("points")),
                                    movements.getOrDefault(id, List.of()),
                                    row.getLong("debt"),
                                    row.getLong("waived"),
                                    LedgerColumns.scoreId(row),
                                    row.getString("reference")));
                })
                .list();
    }

    private JdbcClient.StatementSpec ownRows(String table, CustomerIds customerIds) {
        return jdbc.sql("SELECT * FROM %s FORCE INDEX (PRIMARY) WHERE %s"
                        .formatted(table, among("customer_id", customerIds)))
                .params(parametersOf(customerIds));
    }
}
