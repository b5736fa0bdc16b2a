package hu.kapcsolat.loyalty.ledger;

import static hu.kapcsolat.customer.directory.CustomerColumns.among;
import static hu.kapcsolat.customer.directory.CustomerColumns.parametersOf;
import static hu.kapcsolat.platform.database.BatchWriter.row;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.summingLong;
import static java.util.stream.Collectors.toMap;

import hu.kapcsolat.customer.contract.ContractColumns;
import hu.kapcsolat.customer.contract.UnitId;
import hu.kapcsolat.customer.directory.CustomerIds;
import hu.kapcsolat.platform.database.BatchWriter;
import hu.kapcsolat.platform.database.Query;
import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;

/** Lots, the movements that change them, and the debts that arise when there are none to take from. */
@Repository
class LotRepository {

    private final JdbcClient jdbc;

    private final BatchWriter batches;

    LotRepository(JdbcClient jdbc, BatchWriter batches) {
        this.jdbc = jdbc;
        this.batches = batches;
    }

    private record Move(EntryId entry, EntryId lot, long points) {}

    Query<List<Lot>> withPoints(CustomerIds customerIds) {
        return Query.select(
                jdbc,
                "customer_id, entry_no, contract_id, credited_on, usable_through, remaining",
                "lot FORCE INDEX (PRIMARY) WHERE remaining > 0 AND " + among("customer_id", customerIds),
                parametersOf(customerIds),
                (row, n) -> LedgerColumns.lot(row));
    }

    /** Returns the customers' lots that have one of these last days, and still hold points. */
    List<Lot> endingOn(CustomerIds customerIds, List<LocalDate> lastDays) {
        if (lastDays.isEmpty()) {
            return List.of();
        }
        return jdbc.sql(
                        "SELECT * FROM lot FORCE INDEX (lot_by_last_day) WHERE usable_through IN (:days) AND remaining > 0 AND "
                                + among("customer_id", customerIds))
                .params(parametersOf(customerIds))
                .param("days", lastDays)
                .query((row, n) -> LedgerColumns.lot(row))
                .list();
    }

    Query<Map<UnitId, Long>> debts(CustomerIds customerIds) {
        return Query.select(
                        jdbc,
                        "customer_id, contract_id, points",
                        "debt WHERE " + among("customer_id", customerIds),
                        parametersOf(customerIds),
                        (row, n) -> Map.entry(ContractColumns.unitId(row), row.getLong("points")))
                .map(debts -> debts.stream().collect(toMap(Map.Entry::getKey, Map.Entry::getValue)));
    }

    /** Stores the new lots of those entries that open one. */
    void open(List<NumberedPosting> entries) {
        batches.write(
                """
                INSERT INTO lot (customer_id, entry_no, contract_id, credited_on, usable_through, remaining)
                VALUES (?, ?, ?, ?, ?, ?)""",
                entries.stream().filter(entry -> entry.posting().lot() != null).toList(),
                entry -> {
                    NewLot lot = requireNonNull(entry.posting().lot());
                    return row(
                            entry.id().customerId(),
                            entry.id().number(),
                            entry.posting().unit().contractKey(),
                            lot.creditedOn(),
                            lot.usableThrough(),
                            lot.points());
                });
    }

    /** Stores what the entries take from, or give back to, lots that were already there. */
    void move(List<NumberedPosting> entries) {
        List<Move> moves = entries.stream()
                .flatMap(entry -> entry.posting().movements().stream()
                        .map(movement -> new Move(entry.id(), movement.lot().id(), movement.points())))
                .toList();
        // Postings that belong together may take from a lot what another of them puts in, so only the sum is applied.
        Map<EntryId, Long> byLot =
                moves.stream().collect(groupingBy(Move::lot, LinkedHashMap::new, summingLong(Move::points)));
        // The update is relative, so that the table's check refuses an overdraft even if the caller's view was stale.
        batches.write(
                "UPDATE lot SET remaining = remaining + ? WHERE customer_id = ? AND entry_no = ?",
                byLot.entrySet(),
                lot -> row(
                        lot.getValue(), lot.getKey().customerId(), lot.getKey().number()));
        batches.write(
                "INSERT INTO lot_movement (customer_id, entry_no, lot_customer_id, lot_no, points) VALUES (?, ?, ?, ?, ?)",
                moves,
                move -> row(
                        move.entry().customerId(),
                        move.entry().number(),
                        move.lot().customerId(),
                        move.lot().number(),
                        move.points()));
    }

    void addDebts(List<Posting> postings) {
        batches.write(
                """
                INSERT INTO debt (customer_id, contract_id, points) VALUES (?, ?, ?)
                ON DUPLICATE KEY UPDATE points = points + VALUES(points)""",
                postings.stream().filter(posting -> posting.debt() != 0).toList(),
                posting -> row(posting.unit().customerId(), posting.unit().contractKey(), posting.debt()));
    }
}
