package hu.kapcsolat.servicedesk.request;

import hu.kapcsolat.platform.csv.CsvOutput;
import hu.kapcsolat.platform.csv.NumberedExport;
import hu.kapcsolat.platform.database.ExportSequencer;
import org.springframework.stereotype.Component;

/** {@code export request-changes}: what requests, and changes of contact details and privacy choices, mean for billing. */
@Component
public class RequestChangesExport implements NumberedExport {
    private final ExportSequencer sequencer;
    private final RequestChangeRepository changes;

    RequestChangesExport(ExportSequencer sequencer, RequestChangeRepository changes) {
        this.sequencer = sequencer;
        this.changes = changes;
    }

    @Override
    public String name() {
        return "request-changes";
    }

    @Override
    public String table() {
        return RequestChangeRepository.TABLE;
    }

    @Override
    public long writeTo(CsvOutput csv, long after) {
        csv.row(
                "sequence",
                "reference",
                "customer_id",
                "contract_id",
                "kind",
                "state",
                "changed_at",
                "changes",
                "details",
                "findings");
        return sequencer.forEachPageAfter(
                after,
                table(),
                range -> changes.find(range).forEach(change -> {
                    ServiceRequest request = change.request();
                    csv.row(
                            change.sequence(),
                            request.reference(),
                            request.customerId(),
                            request.contractId(),
                            request.type(),
                            request.state(),
                            request.closedAt(),
                            change.changes(),
                            request.details().json(),
                            request.findings().json());
                }));
    }
}
