package hu.kapcsolat.servicedesk.requesttype;

import hu.kapcsolat.customer.directory.Chunk;
import hu.kapcsolat.loyalty.daily.DailyChunkEvent;
import hu.kapcsolat.servicedesk.request.SubscriptionLoader;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;

/** Finds the contracts among some customers' for which the feeds may show something to be owed. */
@Repository
class OwedContracts {
    private final JdbcClient jdbc;

    OwedContracts(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    record Found(String customerId, String contractId) {}

    /** An order that is still open counts until its claim lapses, a year after the day was missed. */
    List<Found> installedLate(DailyChunkEvent visit, LocalDate since) {
        return where(visit, since, """
                %1$s < LEAST(IFNULL(activated_on, :day), IFNULL(ended_on, :day), :day)
                  AND IFNULL(IFNULL(activated_on, ended_on) >= :since, %1$s >= :day - INTERVAL 1 YEAR)
                OR EXISTS (SELECT 1 FROM service_request r
                           WHERE r.customer_id = c.customer_id AND r.contract_id = c.contract_id AND kind = '%2$s' AND state = 'open')""".formatted(SubscriptionLoader.INSTALL_DUE_ON, LateInstallation.CODE));
    }

    List<Found> suspendedByOperator(DailyChunkEvent visit, LocalDate since) {
        return where(visit, since, """
                EXISTS (SELECT 1 FROM hold h
                        WHERE h.contract_id = c.contract_id AND kind = 'suspended' AND reason = 'operator' AND IFNULL(last_day, :day) >= :since)""");
    }

    private List<Found> where(DailyChunkEvent visit, LocalDate since, String condition) {
        return Chunk.select(
                        jdbc,
                        visit.customerIds(),
                        "SELECT customer_id, contract_id FROM contract c WHERE customer_id IN (:ids) AND (" + condition
                                + ")")
                .params(Map.of("day", visit.day(), "since", since))
                .query((row, n) -> new Found(row.getString(1), row.getString(2)))
                .list();
    }
}
