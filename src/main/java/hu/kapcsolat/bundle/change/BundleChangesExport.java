package hu.kapcsolat.bundle.change;

import hu.kapcsolat.platform.csv.NumberedExport;
import hu.kapcsolat.platform.csv.RowSink;
import hu.kapcsolat.platform.database.ExportSequencer;
import org.springframework.stereotype.Component;

/** {@code export bundle-changes}: the members added and removed, and the bundles cancelled, in the portal. */
@Component
public class BundleChangesExport extends NumberedExport {
    private final BundleChangeRepository changes;

    BundleChangesExport(ExportSequencer sequencer, BundleChangeRepository changes) {
        super(
                sequencer,
                "bundle-changes",
                BundleChangeRepository.TABLE,
                "sequence reference bundle_id customer_id offer action effective_on contract_id phone_number sponsor_contract_id");
        this.changes = changes;
    }

    @Override
    public void write(RowSink rows, ExportSequencer.SequenceRange range) {
        changes.find(range).forEach(change -> {
            BundleChangeEntry entry = change.entry();
            // A spreadsheet would run a leading plus sign, so the number goes as digits alone.
            rows.row(
                    change.sequence(),
                    change.reference(),
                    entry.bundleId(),
                    entry.holderId(),
                    entry.offer(),
                    entry.action(),
                    entry.effectiveOn(),
                    entry.contractId(),
                    change.phoneNumber() == null ? null : change.phoneNumber().replaceAll("\\D", ""),
                    entry.sponsorId());
        });
    }
}
