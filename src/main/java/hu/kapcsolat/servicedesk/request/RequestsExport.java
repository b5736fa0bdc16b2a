package hu.kapcsolat.servicedesk.request;

import hu.kapcsolat.platform.csv.CsvOutput;
import hu.kapcsolat.platform.database.Columns;
import hu.kapcsolat.platform.database.TransactionRunner;
import hu.kapcsolat.platform.time.Today;
import java.time.LocalDate;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;

/** {@code export requests}: each as it stands, in the order that they were filed. */
@Repository
public class RequestsExport {
    private static final int CHUNK = 1000;

    private final JdbcClient jdbc;
    private final TransactionRunner transactions;

    RequestsExport(JdbcClient jdbc, TransactionRunner transactions) {
        this.jdbc = jdbc;
        this.transactions = transactions;
    }

    /** Leaves out those that were closed before the day. */
    public void writeTo(CsvOutput csv, LocalDate since) {
        csv.row(
                "reference",
                "customer_id",
                "contract_id",
                "kind",
                "state",
                "filed_at",
                "deadline",
                "closed_at",
                "details",
                "findings");
        transactions.read(() -> {
            long last = jdbc.sql("SELECT IFNULL(MAX(id), 0) FROM service_request")
                    .query(Long.class)
                    .single();
            for (long after = 0; after < last; after += CHUNK) {
                jdbc.sql(
                                "SELECT * FROM service_request WHERE id > ? AND id <= ? AND (closed_at IS NULL OR closed_at >= ?) ORDER BY id")
                        .params(
                                after,
                                after + CHUNK,
                                Columns.utc(since.atStartOfDay(Today.ZONE).toInstant()))
                        .query(row -> {
                            ServiceRequest request = ServiceRequestRepository.request(row, 0);
                            csv.row(
                                    request.reference(),
                                    request.customerId(),
                                    request.contractId(),
                                    request.kind(),
                                    request.state(),
                                    request.filedAt(),
                                    request.deadline().at(),
                                    request.closedAt(),
                                    row.getString("details"),
                                    row.getString("findings"));
                        });
            }
        });
    }
}
