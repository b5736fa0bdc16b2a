package hu.kapcsolat.servicedesk.request;

import hu.kapcsolat.platform.csv.NumberedExport;
import hu.kapcsolat.platform.csv.RowSink;
import hu.kapcsolat.platform.database.ExportSequencer;
import org.springframework.stereotype.Component;

/** {@code export penalties}: the penalties, refunds and credits that billing is to pay out. */
@Component
public class PenaltyExport extends NumberedExport {

    private final PayoutRepository payouts;

    PenaltyExport(ExportSequencer sequencer, PayoutRepository payouts) {
        super(
                sequencer,
                "penalties",
                PayoutRepository.TABLE,
                "sequence reference customer_id contract_id kind type forints granted_at sum");
        this.payouts = payouts;
    }

    @Override
    public void write(RowSink rows, ExportSequencer.SequenceRange range) {
        payouts.find(range).forEach(payout -> write(rows, payout));
    }

    private static void write(RowSink rows, PayoutRepository.ExportedPayout payout) {
        ServiceRequest request = payout.request();
        rows.row(
                payout.sequence(),
                request.reference(),
                request.customerId(),
                request.contractId(),
                request.type(),
                payout.type() == PayoutType.OFFSET ? PayoutType.CREDIT : payout.type(),
                payout.forints(),
                payout.grantedAt(),
                payout.sum().replace('\u00a0', ' ').replace('\n', ' '));
    }
}
