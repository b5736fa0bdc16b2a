package hu.kapcsolat.loyalty.ledger;

import static hu.kapcsolat.customer.directory.CustomerColumns.among;
import static hu.kapcsolat.customer.directory.CustomerColumns.parametersOf;
import static hu.kapcsolat.platform.database.BatchWriter.row;

import hu.kapcsolat.customer.contract.ContractColumns;
import hu.kapcsolat.customer.directory.CustomerIds;
import hu.kapcsolat.platform.database.BatchWriter;
import hu.kapcsolat.platform.database.Columns;
import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;

/** What people did to accounts, in its order. Neither a date nor an entry's number tells that, since a close is dated the 1st and runs later. */
@Repository
public class AccountEventRepository {

    private final JdbcClient jdbc;
    private final BatchWriter batches;

    AccountEventRepository(JdbcClient jdbc, BatchWriter batches) {
        this.jdbc = jdbc;
        this.batches = batches;
    }

    /** The caller holds the account's lock, so the IDs rise in the order that things happened to it. */
    void add(List<AccountEvent> events) {
        batches.write(
                "INSERT INTO account_event (customer_id, contract_id, kind, happened_on, points, reference) VALUES (?, ?, ?, ?, ?, ?)",
                events,
                event -> row(
                        event.unit().customerId(),
                        event.unit().contractKey(),
                        event.type(),
                        event.day(),
                        event.points(),
                        event.reference()));
    }

    void setPoints(List<AccountEvent> events, Map<String, Long> byReference) {
        batches.write(
                "UPDATE account_event SET points = ? WHERE customer_id = ? AND reference = ?",
                events,
                event -> row(byReference.get(event.reference()), event.unit().customerId(), event.reference()));
    }

    /** Records that the close of the month is the one that followed the customers' latest events. */
    void markBefore(CustomerIds ids, YearMonth month) {
        List<Long> latest = jdbc.sql(
                        "SELECT id FROM account_event FORCE INDEX (PRIMARY) WHERE before_close IS NULL AND "
                                + among("customer_id", ids))
                .params(parametersOf(ids))
                .query((row, n) -> row.getLong(1))
                .list();
        batches.write("UPDATE account_event SET before_close = ? WHERE id = ?", latest, id -> row(month, id));
    }

    /** Returns the customers' events, oldest first. */
    public List<AccountEvent> of(CustomerIds ids) {
        return jdbc.sql("SELECT * FROM account_event FORCE INDEX (PRIMARY) WHERE " + among("customer_id", ids)
                        + " ORDER BY before_close IS NULL, before_close, id")
                .params(parametersOf(ids))
                .query((row, n) -> new AccountEvent(
                        Columns.constant(row, "kind", AccountEventType.class),
                        ContractColumns.unitId(row),
                        Columns.date(row, "happened_on"),
                        row.getLong("points"),
                        row.getString("reference"),
                        Columns.monthOrNull(row, "before_close")))
                .list();
    }
}
