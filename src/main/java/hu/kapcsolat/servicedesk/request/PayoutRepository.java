package hu.kapcsolat.servicedesk.request;

import hu.kapcsolat.customer.directory.CustomerIds;
import hu.kapcsolat.platform.database.Columns;
import hu.kapcsolat.platform.database.ExportSequencer;
import hu.kapcsolat.platform.i18n.BilingualText;
import hu.kapcsolat.platform.text.Names;
import java.time.Instant;
import java.util.List;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;

/** What each closing of a request has paid. */
@Repository
class PayoutRepository {

    static final String TABLE = "payout";

    private final JdbcClient jdbc;

    PayoutRepository(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    /** A payout as billing is told of it, with its sum in English. */
    record ExportedPayout(
            long sequence, ServiceRequest request, PayoutType type, long forints, Instant grantedAt, String sum) {}

    void add(String reference, PayoutType type, long forints, Instant grantedAt, BilingualText sum) {
        jdbc.sql("INSERT INTO payout (reference, type, forints, granted_at, sum_en, sum_hu) VALUES (?, ?, ?, ?, ?, ?)")
                .params(reference, Names.code(type), forints, Columns.utc(grantedAt), sum.en(), sum.hu())
                .update();
    }

    /** Returns the customers' payouts, oldest first. */
    List<GrantedPayout> of(CustomerIds customerIds) {
        return jdbc.sql(
                        "SELECT payout.* FROM service_request STRAIGHT_JOIN payout USING (reference) WHERE customer_id IN (:ids) ORDER BY payout.id")
                .param("ids", customerIds)
                .query((row, n) -> new GrantedPayout(
                        row.getString("reference"),
                        Columns.instant(row, "granted_at"),
                        new Payout(
                                Columns.constant(row, "type", PayoutType.class),
                                row.getLong("forints"),
                                Columns.bilingual(row, "sum").phrase())))
                .list();
    }

    List<ExportedPayout> find(ExportSequencer.SequenceRange range) {
        return jdbc.sql(
                        "SELECT * FROM payout JOIN service_request USING (reference) WHERE sequence > ? AND sequence <= ? ORDER BY sequence")
                .params(range.after(), range.through())
                .query((row, n) -> new ExportedPayout(
                        row.getLong("sequence"),
                        ServiceRequestRepository.request(row, n),
                        Columns.constant(row, "type", PayoutType.class),
                        row.getLong("forints"),
                        Columns.instant(row, "granted_at"),
                        row.getString("sum_en")))
                .list();
    }
}
