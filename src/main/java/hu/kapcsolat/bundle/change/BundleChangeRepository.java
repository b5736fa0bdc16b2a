package hu.kapcsolat.bundle.change;

import static hu.kapcsolat.platform.database.BatchWriter.row;

import hu.kapcsolat.bundle.pricing.BundleStep;
import hu.kapcsolat.customer.contract.ContractColumns;
import hu.kapcsolat.customer.directory.CustomerColumns;
import hu.kapcsolat.platform.database.BatchWriter;
import hu.kapcsolat.platform.database.Columns;
import hu.kapcsolat.platform.database.ExportSequencer;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;

@Repository
class BundleChangeRepository {
    static final String TABLE = "bundle_change";
    private final JdbcClient jdbc;
    private final BatchWriter batches;

    BundleChangeRepository(JdbcClient jdbc, BatchWriter batches) {
        this.jdbc = jdbc;
        this.batches = batches;
    }

    record ExportedChange(
            long sequence,
            String reference,
            BundleChangeEntry entry,
            @Nullable String phoneNumber) {}

    void add(String reference, List<BundleChangeEntry> entries) {
        batches.write(
                "INSERT INTO bundle_change (reference, bundle_id, customer_id, offer, action, effective_on, contract_id, sponsor_id) VALUES (?, ?, ?, ?, ?, ?, ?, ?)",
                entries,
                one -> row(
                        reference,
                        one.bundleId(),
                        one.holderId(),
                        one.offer(),
                        one.action(),
                        one.effectiveOn(),
                        one.contractId(),
                        one.sponsorId()));
    }

    List<ExportedChange> find(ExportSequencer.SequenceRange range) {
        return jdbc.sql(
                        "SELECT b.*, phone_number FROM bundle_change b LEFT JOIN contract USING (contract_id) WHERE sequence > ? AND sequence <= ? ORDER BY sequence")
                .params(range.after(), range.through())
                .query((row, n) -> new ExportedChange(
                        row.getLong("sequence"),
                        row.getString("reference"),
                        new BundleChangeEntry(
                                row.getString("bundle_id"),
                                CustomerColumns.customerId(row),
                                row.getString("offer"),
                                Columns.constant(row, "action", BundleStep.Kind.class),
                                Columns.date(row, "effective_on"),
                                ContractColumns.contractIdOrNull(row, "contract_id"),
                                ContractColumns.contractIdOrNull(row, "sponsor_id")),
                        row.getString("phone_number")))
                .list();
    }
}
