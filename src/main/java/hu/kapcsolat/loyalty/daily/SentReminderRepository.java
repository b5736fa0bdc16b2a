package hu.kapcsolat.loyalty.daily;

import static hu.kapcsolat.customer.directory.CustomerColumns.among;
import static hu.kapcsolat.customer.directory.CustomerColumns.parametersOf;
import static hu.kapcsolat.platform.database.BatchWriter.row;

import hu.kapcsolat.customer.contract.ContractColumns;
import hu.kapcsolat.customer.directory.CustomerIds;
import hu.kapcsolat.platform.database.BatchWriter;
import hu.kapcsolat.platform.database.Columns;
import java.util.List;
import java.util.Set;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;

/** The date that each type of reminder was last sent about, for each unit. */
@Repository
class SentReminderRepository {

    private final JdbcClient jdbc;
    private final BatchWriter batches;

    SentReminderRepository(JdbcClient jdbc, BatchWriter batches) {
        this.jdbc = jdbc;
        this.batches = batches;
    }

    Set<Reminder.Key> find(CustomerIds ids) {
        return jdbc.sql("SELECT * FROM reminder_sent WHERE " + among("customer_id", ids))
                .params(parametersOf(ids))
                .query((row, n) -> new Reminder.Key(
                        ContractColumns.unitId(row), row.getString("kind"), Columns.date(row, "about")))
                .set();
    }

    void saveAll(List<Reminder.Key> sent) {
        batches.write(
                "REPLACE INTO reminder_sent (customer_id, contract_id, kind, about) VALUES (?, ?, ?, ?)",
                sent,
                key -> row(key.unit().customerId(), key.unit().contractKey(), key.type(), key.about()));
    }
}
