package hu.kapcsolat.feed.checking;

import hu.kapcsolat.feed.format.FeedColumn;
import hu.kapcsolat.feed.format.FeedLayout;
import hu.kapcsolat.feed.staging.Origin;
import hu.kapcsolat.feed.staging.RowFinding;
import hu.kapcsolat.feed.staging.StagingRepository;
import java.util.List;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;

/** Compares the staged rows with what they would overwrite. */
@Repository
class SlipRepository {

    private final JdbcClient jdbc;
    private final StagingRepository staging;

    SlipRepository(JdbcClient jdbc, StagingRepository staging) {
        this.jdbc = jdbc;
        this.staging = staging;
    }

    List<RowFinding> findReplacedBills(boolean amongStaged) {
        return staging.find("invoice_number", "import.slip.replaced-bill", """
                SELECT s.origin, s.invoice_number, s.net_amount, t.invoice_number, t.net_amount
                FROM staged s STRAIGHT_JOIN %s t USING (month, contract_id)
                WHERE s.invoice_number <> t.invoice_number AND %s""".formatted(
                        amongStaged ? "staged" : "charge",
                        amongStaged ? "t.origin < s.origin" : "s.month <= (SELECT MAX(month) FROM charge)"));
    }

    /** It stops counting at {@code most}, since the table may hold years of bills. */
    long countStoredValues(FeedLayout layout, FeedColumn column, long most) {
        return jdbc.sql("SELECT COUNT(*) FROM (SELECT 1 FROM %s WHERE %s IS NOT NULL LIMIT ?) filled"
                        .formatted(layout.type().table(), column.stored()))
                .param(most)
                .query(Long.class)
                .single();
    }

    long countChangedBy(FeedLayout layout, int table) {
        return jdbc.sql("SELECT COUNT(*) FROM staged STRAIGHT_JOIN %s USING (%s) WHERE origin >> %d = ?"
                        .formatted(layout.type().table(), StagingRepository.keys(layout), Origin.LINE_BITS))
                .param(table)
                .query(Long.class)
                .single();
    }
}
