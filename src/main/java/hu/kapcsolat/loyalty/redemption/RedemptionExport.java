package hu.kapcsolat.loyalty.redemption;

import hu.kapcsolat.platform.csv.CsvOutput;
import hu.kapcsolat.platform.csv.NumberedExport;
import hu.kapcsolat.platform.database.ExportSequencer;
import org.springframework.stereotype.Component;

/** {@code export redemptions}: purchases and reversals, for billing. */
@Component
public class RedemptionExport implements NumberedExport {

    private final ExportSequencer sequencer;
    private final RedemptionRepository redemptions;

    RedemptionExport(ExportSequencer sequencer, RedemptionRepository redemptions) {
        this.sequencer = sequencer;
        this.redemptions = redemptions;
    }

    @Override
    public String name() {
        return "redemptions";
    }

    @Override
    public String table() {
        return RedemptionRepository.TABLE;
    }

    @Override
    public long writeTo(CsvOutput csv, long after) {
        csv.row(
                "sequence",
                "reference",
                "booked_on",
                "kind",
                "customer_id",
                "contract_id",
                "points",
                "forints",
                "offer_id",
                "partner_id",
                "reverses");
        return sequencer.forEachPageAfter(
                after,
                table(),
                range -> redemptions
                        .find(range)
                        .forEach((sequence, one) -> csv.row(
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
                                one.reverses())));
    }
}
