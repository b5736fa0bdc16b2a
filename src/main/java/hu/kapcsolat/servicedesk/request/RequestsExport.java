package hu.kapcsolat.servicedesk.request;

import hu.kapcsolat.platform.csv.CsvOutput;
import hu.kapcsolat.platform.database.TransactionRunner;
import hu.kapcsolat.platform.time.Today;
import java.time.LocalDate;
import org.springframework.stereotype.Component;

/** {@code export requests}: each request as it stands, in the order that they were filed. */
@Component
public class RequestsExport {

    private final ServiceRequestRepository requests;
    private final TransactionRunner transactions;

    RequestsExport(ServiceRequestRepository requests, TransactionRunner transactions) {
        this.requests = requests;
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
        transactions.read(() -> requests.forEachOpenSince(
                since.atStartOfDay(Today.ZONE).toInstant(),
                request -> csv.row(
                        request.reference(),
                        request.customerId(),
                        request.contractId(),
                        request.type(),
                        request.state(),
                        request.filedAt(),
                        request.deadline().at(),
                        request.closedAt(),
                        request.details().json(),
                        request.findings().json())));
    }
}
