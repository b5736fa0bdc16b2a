package hu.kapcsolat.customer.household;

import static hu.kapcsolat.customer.directory.CustomerColumns.among;
import static hu.kapcsolat.customer.directory.CustomerColumns.parametersOf;

import hu.kapcsolat.customer.directory.CustomerColumns;
import hu.kapcsolat.customer.directory.CustomerIds;
import hu.kapcsolat.platform.database.BatchWriter;
import java.util.List;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;

/**
 * The customer IDs that were once handled as one. A purchase of that time may have drawn on the lots of any of them.
 */
@Repository
public class FormerPartnerRepository {
    private final JdbcClient jdbc;
    private final BatchWriter batches;

    FormerPartnerRepository(JdbcClient jdbc, BatchWriter batches) {
        this.jdbc = jdbc;
        this.batches = batches;
    }

    /** Returns these IDs and their former partners. */
    public CustomerIds withFormerPartners(CustomerIds ids) {
        return ids.plus(CustomerColumns.customerIds(
                jdbc.sql("SELECT partner_id FROM former_partner WHERE " + among("customer_id", ids))
                        .params(parametersOf(ids))));
    }

    public void add(CustomerIds group) {
        batches.write(
                "INSERT IGNORE INTO former_partner (customer_id, partner_id) VALUES (?, ?)",
                group.stream()
                        .flatMap(one -> group.stream()
                                .filter(other -> !other.equals(one))
                                .map(other -> List.of(one, other)))
                        .toList(),
                List::toArray);
    }
}
