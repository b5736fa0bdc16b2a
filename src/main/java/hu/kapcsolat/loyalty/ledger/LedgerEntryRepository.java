package hu.kapcsolat.loyalty.ledger;

import static java.util.Comparator.comparing;

import hu.kapcsolat.customer.contract.UnitId;
import hu.kapcsolat.platform.database.Columns;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;

/** Reads the ledger, always within a given set of customer IDs. */
@Repository
public class LedgerEntryRepository {
    private static final Comparator<LedgerEntry> AS_POSTED = comparing(LedgerEntry::bookedOn)
            .thenComparing(LedgerEntry::kind)
            .thenComparing(entry -> entry.id().customerId())
            .thenComparingInt(entry -> entry.id().number());

    private final JdbcClient jdbc;

    LedgerEntryRepository(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    /** Oldest first. A unit gains about two entries a month, so a household's whole history is a small read. */
    public List<LedgerEntry> of(Collection<String> customerIds) {
        return jdbc.sql("""
                SELECT e.*, lot.usable_through FROM ledger_entry e LEFT JOIN lot USING (customer_id, entry_no)
                WHERE e.customer_id IN (:ids)""").param("ids", customerIds).query(LedgerEntryRepository::entry).list().stream()
                .sorted(AS_POSTED)
                .toList();
    }

    /** The lots that each entry drew on, soonest to expire first. */
    public Map<EntryId, List<LotMovement>> movements(Collection<String> customerIds) {
        Map<EntryId, List<LotMovement>> movements = new HashMap<>();
        jdbc.sql("""
                SELECT lot.*, m.customer_id by_customer, m.entry_no by_entry, m.points
                FROM lot_movement m STRAIGHT_JOIN lot ON lot.customer_id = m.lot_customer_id AND lot.entry_no = m.lot_no
                WHERE m.customer_id IN (:ids) ORDER BY usable_through, credited_on, lot.customer_id, lot.entry_no""").param("ids", customerIds).query(row -> {
            EntryId entry = new EntryId(row.getString("by_customer"), row.getInt("by_entry"));
            movements
                    .computeIfAbsent(entry, id -> new ArrayList<>())
                    .add(new LotMovement(Lot.read(row), row.getLong("points")));
        });
        return movements;
    }

    private static LedgerEntry entry(ResultSet row, int rowNumber) throws SQLException {
        return new LedgerEntry(
                EntryId.read(row),
                UnitId.read(row),
                Columns.constant(row, "kind", EntryType.class),
                Columns.date(row, "booked_on"),
                row.getLong("points"),
                row.getLong("debt"),
                row.getLong("waived"),
                ScoreId.read(row),
                row.getString("reference"),
                Columns.dateOrNull(row, "usable_through"));
    }
}
