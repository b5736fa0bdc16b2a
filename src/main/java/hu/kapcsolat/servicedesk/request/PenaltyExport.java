package hu.kapcsolat.servicedesk.request;

import hu.kapcsolat.platform.csv.CsvOutput;
import hu.kapcsolat.platform.csv.NumberedExport;
import hu.kapcsolat.platform.database.ExportSequencer;
import org.springframework.stereotype.Component;

/** {@code export penalties}: the penalties, refunds and credits that billing is to pay out. */
@Component
public class PenaltyExport implements NumberedExport {

    private final ExportSequencer sequencer;
    private final PayoutRepository payouts;

    PenaltyExport(ExportSequencer sequencer, PayoutRepository payouts) {
        this.sequencer = sequencer;
        this.payouts = payouts;
    }

    @Override
    public String name() {
        return "penalties";
    }

    @Override
    public String table() {
        return PayoutRepository.TABLE;
    }

    @Override
    public long writeTo(CsvOutput csv, long after) {
        csv.row("sequence", "reference", "customer_id", "contract_id", "kind", "type", "forints", "granted_at", "sum");
        return sequencer.forEachPageAfter(
                after, table(), range -> payouts.find(range).forEach(payout -> write(csv, payout)));
    }

    private static void write(CsvOutput csv, PayoutRepository.ExportedPayout payout) {
        ServiceRequest request = payout.request();
        csv.row(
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
