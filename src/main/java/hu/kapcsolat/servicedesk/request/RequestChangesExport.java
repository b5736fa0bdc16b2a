package hu.kapcsolat.servicedesk.request;

import hu.kapcsolat.platform.csv.NumberedExport;
import hu.kapcsolat.platform.csv.RowSink;
import hu.kapcsolat.platform.database.ExportSequencer;
import org.springframework.stereotype.Component;

/** {@code export request-changes}: what requests, and changes of contact details and privacy choices, mean for billing. */
@Component
public class RequestChangesExport extends NumberedExport {
    private final RequestChangeRepository changes;

    RequestChangesExport(ExportSequencer sequencer, RequestChangeRepository changes) {
        super(
                sequencer,
                "request-changes",
                RequestChangeRepository.TABLE,
                "sequence reference customer_id contract_id kind state changed_at changes details findings");
        this.changes = changes;
    }

    @Override
    public void write(RowSink rows, ExportSequencer.SequenceRange range) {
        changes.find(range).forEach(change -> {
            ServiceRequest request = change.request();
            rows.row(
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
        });
    }
}
