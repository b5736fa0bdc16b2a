package hu.kapcsolat.bundle.change;

import hu.kapcsolat.platform.csv.CsvOutput;
import hu.kapcsolat.platform.csv.NumberedExport;
import hu.kapcsolat.platform.database.ExportSequencer;
import org.springframework.stereotype.Component;

/** {@code export bundle-changes}: the members added and removed, and the bundles cancelled, in the portal. */
@Component
public class BundleChangesExport implements NumberedExport {
    private final ExportSequencer sequencer;
    private final BundleChangeRepository changes;

    BundleChangesExport(ExportSequencer sequencer, BundleChangeRepository changes) {
        this.sequencer = sequencer;
        this.changes = changes;
    }

    @Override
    public String name() {
        return "bundle-changes";
    }

    @Override
    public String table() {
        return BundleChangeRepository.TABLE;
    }

    @Override
    public long writeTo(CsvOutput csv, long after) {
        csv.row(
                "sequence",
                "reference",
                "bundle_id",
                "customer_id",
                "offer",
                "action",
                "effective_on",
                "contract_id",
                "phone_number",
                "sponsor_contract_id");
        return sequencer.forEachPageAfter(
                after,
                table(),
                range -> changes.find(range).forEach(change -> {
                    BundleChangeEntry entry = change.entry();
                    // A spreadsheet would run a leading plus sign, so the number goes as digits alone.
                    csv.row(
                            change.sequence(),
                            change.reference(),
                            entry.bundleId(),
                            entry.holderId(),
                            entry.offer(),
                            entry.action(),
                            entry.effectiveOn(),
                            entry.contractId(),
                            change.phoneNumber() == null
                                    ? null
                                    : change.phoneNumber().replaceAll("\\D", ""),
                            entry.sponsorId());
                }));
    }
}
