package hu.kapcsolat.loyalty.redemption;

import hu.kapcsolat.platform.csv.NumberedExport;
import hu.kapcsolat.platform.csv.RowSink;
import hu.kapcsolat.platform.database.ExportSequencer;
import org.springframework.stereotype.Component;

/** {@code export redemptions}: purchases and reversals, for billing. */
@Component
public class RedemptionExport extends NumberedExport {

    private final RedemptionRepository redemptions;

    RedemptionExport(ExportSequencer sequencer, RedemptionRepository redemptions) {
        super(
                sequencer,
                "redemptions",
                RedemptionRepository.TABLE,
                "sequence reference booked_on kind customer_id contract_id points forints offer_id partner_id reverses name address");
        this.redemptions = redemptions;
    }

    @Override
    public void write(RowSink rows, ExportSequencer.SequenceRange range) {
        redemptions
                .find(range)
                .forEach((sequence, one) -> rows.row(
                        sequence,
                        one.reference(),
                        one.bookedOn(),
                        one.type(),
                        one.unit().customerId(),
                        one.forContract() == null ? one.unit().contractKey() : one.forContract(),
                        one.points(),
                        one.forints().value(),
                        one.offerId(),
                        one.partnerId(),
                        one.reverses(),
                        one.handover().recipient(),
                        one.handover().address()));
    }
}
